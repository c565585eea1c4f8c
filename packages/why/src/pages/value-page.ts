// `--value`: where a value first appeared, and where it went from there.
import { sourceLabel } from '../../../runtime/src/print/source-label.js';
import { listCall } from '../analyze/listing.js';
import { type Appearance, appearancesOf } from '../analyze/search.js';
import { plural } from '../analyze/words.js';
import type { Range } from '../trace/format.js';
import type { Canvas } from './canvas.js';
import { callData, linesData, type Page, placeData, valueData } from './data.js';
import { drawLines } from './source-lines.js';

const MOST_LATER = 12;
const LINES_BEFORE = 6;
const LINES_AFTER = 2;

export function valuePage(canvas: Canvas, text: string): Page {
  const { index, evidence } = canvas;
  const appearances = appearancesOf(index, text);
  const rangeOf = ({ call, step }: Appearance): Range =>
    step === undefined ? index.functionOf(call) : index.siteOf(step);
  const describe = (appearance: Appearance): string =>
    canvas.fit((write) => {
      const where = canvas.line(`${index.placeOf(rangeOf(appearance))} in #${appearance.call}`);
      return `  ${where}  ${sourceLabel(appearance.name)}: ${write(appearance.value)}`;
    }, canvas.width);

  const [first, ...later] = appearances;
  if (!first) {
    const sentence = `No recorded value has ${text}. The trace lacks the ends of long values, secrets, and what only code in node_modules held.`;
    return { lines: () => canvas.wrap(sentence), data: () => ({ appearances: [] }) };
  }

  // A literal has no step, so an argument is first seen in the call that gets it. Its caller wrote it.
  const { from, parent } = index.call(first.call);
  const step = first.step ?? from;
  const call = first.step === undefined && from !== undefined ? (parent ?? first.call) : first.call;
  const { line } = step === undefined ? rangeOf(first) : index.siteOf(step);
  const all = listCall(evidence, call, step);
  const near = all.filter(
    (listed) => line - LINES_BEFORE <= listed.line && listed.line <= line + LINES_AFTER,
  );
  const rest = later.length - MOST_LATER;

  return {
    lines: () => [
      canvas.paint(
        'bold',
        canvas.line(
          `${text} first appeared${first.step === undefined ? ' as an argument' : ''} at`,
        ),
      ),
      describe(first),
      '',
      ...canvas.callOverLines(call, '  '),
      ...drawLines(canvas, index.hostOf(call), all, near),
      ...(later.length > 0 ? ['', canvas.paint('bold', 'Then at')] : []),
      ...later.slice(0, MOST_LATER).map(describe),
      ...(rest > 0 ? [`  … ${plural(rest, 'more place')}`] : []),
      '',
      ...canvas.next(`--call ${call}`, `all of ${index.functionOf(call).name}`),
    ],
    data: () => ({
      appearances: appearances.map((appearance) => ({
        ...placeData(index, rangeOf(appearance)),
        call: appearance.call,
        name: appearance.name,
        value: valueData(index, appearance.value),
      })),
      shown: { ...callData(index, call), lines: linesData(index, near) },
    }),
  };
}
