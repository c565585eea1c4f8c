// Draws the lines of a call, with their values beside them:
//
//   12 │ if (left > wanted) {   ▸ false (left: 1)
//   13 ┆   return true;         ▸ not run
import { sourceLabel, sourceLine } from '../../../runtime/src/print/source-label.js';
import { padEnd } from '../../../runtime/src/print/width.js';
import { cutToWidth, widthOf } from '../analyze/describe-value.js';
import type { ListedLine } from '../analyze/listing.js';
import type { Note } from '../analyze/notes.js';
import { withoutRepeats } from '../analyze/repeats.js';
import type { CallId, ValueId } from '../trace/format.js';
import type { Canvas, Phrase } from './canvas.js';

const ABSENCES: Partial<Record<ListedLine['status'], string>> = {
  'not-run': 'not run',
  'other-round': 'not in this round',
};

/** Beside the code, values may be cut to this width. If they need more cutting, they go below it. */
const NARROWEST_BESIDE = 30;

/** Draws `shown`, which are some or all of the lines `all`. A `⋮` stands for code between them. */
export function drawLines(
  canvas: Canvas,
  call: CallId,
  all: ListedLine[],
  shown: ListedLine[],
): string[] {
  const digits = String(shown.at(-1)?.line ?? 0).length + 2;
  const room = canvas.width - digits - 3;
  const texts = dedent(shown.map(({ text }) => sourceLine(text).trimEnd()));
  const column = Math.max(0, ...texts.map(widthOf).filter((width) => width <= room * 0.5));
  const notesOfLines = withoutRepeats(canvas.index, call, shown);

  let lastStatus: ListedLine['status'] = 'ran';
  return shown.flatMap(({ line, status }, at) => {
    const previous = shown[at - 1]?.line ?? line;
    const skips = all.some(
      (other) => previous < other.line && other.line < line && other.status !== 'no-code',
    );
    const absence = ABSENCES[status];
    const isNews = skips || status !== lastStatus;
    if (status !== 'no-code') lastStatus = status;

    const gutter = (label: string | number, bar: string): string =>
      canvas.paint('dim', `${String(label).padStart(digits)} ${bar}`);
    const code = cutToWidth(texts[at] as string, room);
    const start = gutter(line, absence ? '┆' : '│');
    const draw = (text: string): string =>
      `${start} ${absence ? canvas.paint('dim', text) : text}`.trimEnd();
    const mark = (text: string): string => canvas.paint(absence ? 'dim' : 'cyan', `▸ ${text}`);
    const lines = skips ? [gutter('', '⋮')] : [];

    const notes = notesOfLines[at] as Note[];
    const phrase: Phrase | undefined =
      notes.length > 0 ? phraseOf(canvas, notes) : absence && isNews ? () => absence : undefined;
    if (!phrase) return [...lines, draw(code)];
    for (const padded of [padEnd(code, column), code]) {
      const beside = canvas.tryFit(phrase, room - widthOf(padded) - 4, NARROWEST_BESIDE);
      if (beside)
        return [
          ...lines,
          `${start} ${absence ? canvas.paint('dim', padded) : padded}  ${mark(beside)}`,
        ];
    }
    if (notes.length === 0) return [...lines, draw(code)];
    const indent = ' '.repeat(Math.min(code.search(/\S/) + 2, 8));
    const below = fitNotes(canvas, notes, room - indent.length - 2);
    return [...lines, draw(code), `${gutter('', '│')} ${indent}${mark(below)}`];
  });
}

function dedent(texts: string[]): string[] {
  const indent = Math.min(...texts.filter(Boolean).map((text) => text.search(/\S/)));
  return texts.map((text) => text.slice(indent));
}

/** The outcomes of a line, and then in brackets the operands that led to them. */
function phraseOf(canvas: Canvas, notes: Note[]): Phrase {
  return (write) => {
    const texts = (read: boolean): string =>
      notes
        .filter(({ kind }) => (kind === 'read') === read)
        .map((note) => noteText(canvas, note, write))
        .join(', ');
    const [outcomes, operands] = [texts(false), texts(true)];
    return outcomes && operands ? `${outcomes} (${operands})` : outcomes || operands;
  };
}

/** Where a line has too many values, fewer that can be read are better than stubs of them all. */
function fitNotes(canvas: Canvas, notes: Note[], room: number): string {
  const isObjectRead = (note: Note): boolean =>
    note.kind === 'read' && !!canvas.index.value(note.value).parts;
  const text = canvas.tryFit(phraseOf(canvas, notes), room, notes.some(isObjectRead) ? 42 : 24);
  const least =
    notes.findLast(isObjectRead) ?? notes.findLast(({ kind }) => kind === 'read') ?? notes[0];
  if (text || !least || notes.length === 1)
    return text ?? canvas.fit(phraseOf(canvas, notes), room);
  return fitNotes(
    canvas,
    notes.filter((note) => note !== least),
    room,
  );
}

function noteText({ index }: Canvas, note: Note, write: (value: ValueId) => string): string {
  switch (note.kind) {
    case 'read':
      return `${sourceLabel(note.name)}: ${write(note.value)}`;
    case 'wrote':
      return `${sourceLabel(note.name)} = ${write(note.value)}`;
    case 'added':
      return `${sourceLabel(note.name)} gained ${write(note.value)}`;
    case 'condition':
      return String(note.holds);
    case 'returned':
      return `→ ${write(note.value)}`;
    case 'callback-returned':
      return `callback → ${write(note.value)}`;
    case 'threw': {
      // The message is in the source, or beside the call.
      const { type, text } = index.value(note.value);
      return `threw ${type === 'error' ? text.replace(/\(.*/, '') : write(note.value)}`;
    }
    case 'caught':
      return `caught ${write(note.value)}`;
    case 'round':
      return note.uncounted ? 'one of many rounds' : `round ${note.round} of ${note.rounds}`;
    case 'waiting':
      return 'still waiting';
  }
}
