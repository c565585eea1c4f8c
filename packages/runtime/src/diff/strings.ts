import type { Printer } from '../model/printer.js';
import { cutLines } from '../print/cut.js';
import { MASK } from '../print/mask.js';
import { diffChangedLine, firstDifference } from './changed-line.js';
import { editsBetween, type Run } from './edits.js';
import { bySign } from './signs.js';

/** Unbounded, aligning 5,000 differing lines takes seconds. */
const MOST_CHANGED_LINES = 400;
/** Equal lines kept on each side of a change. */
const CONTEXT = 2;

/**
 * How two unequal strings differ: lines that start with `-` or `+` are in one of them, and those
 * with two spaces are in both, or carry the `^` marks of the line above.
 */
export function diffStrings(got: string, want: string, printer: Printer): string {
  // Masked whole, since a line or a window on one may lack what marks a secret as one.
  const maskedGot = printer.mask(got);
  const [left, right] = bySign(maskedGot.text, printer.mask(want).text, printer.settings);
  if (left === right) return `  only in a part that is ${MASK}`;

  const changes = editsBetween(left.split('\n'), right.split('\n'), MOST_CHANGED_LINES);
  if (!changes) {
    const at = maskedGot.originalIndex(firstDifference(left, right));
    const summary = `  lengths ${got.length} and ${want.length}, first difference at index ${at}`;
    return [summary, ...diffChangedLine(left, right, printer.settings)].join('\n');
  }
  const lines = changes.flatMap((change, index) =>
    linesOf(change, changes[index - 1], changes[index + 1], printer),
  );
  return cutLines(lines.join('\n'), printer.settings.limits.lines);
}

/** A removal comes before the addition that replaces it. Their lines are paired as far as they go. */
function linesOf(
  run: Run,
  previous: Run | undefined,
  next: Run | undefined,
  printer: Printer,
): string[] {
  const withSign = (sign: string, lines: string[]): string[] =>
    lines.map((line) => `${sign} ${printer.print(line)}`);
  if (run.sign === '+') {
    const paired = previous?.sign === '-' ? previous.items.length : 0;
    return withSign('+', run.items.slice(paired));
  }
  if (run.sign === '-') {
    const replacements = next?.sign === '+' ? next.items : [];
    return run.items.flatMap((line, at) => {
      const other = replacements[at];
      return other === undefined
        ? withSign('-', [line])
        : diffChangedLine(line, other, printer.settings);
    });
  }
  const head = previous ? CONTEXT : 0;
  const tail = next ? CONTEXT : 0;
  const folded = run.items.length - head - tail;
  if (folded < 2) return withSign(' ', run.items);
  return [
    ...withSign(' ', run.items.slice(0, head)),
    `  … ${folded} equal lines`,
    ...withSign(' ', run.items.slice(head + folded)),
  ];
}
