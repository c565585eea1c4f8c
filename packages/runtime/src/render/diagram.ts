import type { Diagram, DiagramValue } from '../failure/failure.js';
import { escapeText } from '../print/escape.js';
import type { Settings } from '../settings.js';
import { displayWidth } from './width.js';

interface Hanging {
  column: number;
  value: DiagramValue;
}

export function sourceLine(line: string): string {
  return escapeText(line).replaceAll('\t', '  ');
}

/** Each line of the source with its values below it, or `undefined` where they do not fit. */
export function drawDiagram(
  { text, values }: Diagram,
  { width, limits }: Settings,
): string | undefined {
  const lines: string[] = [];
  let start = 0;
  for (const line of text.split('\n')) {
    if (line.length > limits.length) return undefined;
    const hanging = values
      .filter(({ at }) => at >= start && at < start + line.length)
      .map((value) => ({
        column: displayWidth(sourceLine(line.slice(0, value.at - start))),
        value,
      }))
      .sort((a, b) => a.column - b.column);
    if (hanging.some((item) => item.value.shown.includes('\n') || endOf(item) > width - 2))
      return undefined;
    lines.push(sourceLine(line), ...rows(hanging));
    if (lines.length > limits.lines) return undefined;
    start += line.length + 1;
  }
  return lines.join('\n');
}

function endOf({ column, value }: Hanging): number {
  return column + displayWidth(value.shown);
}

/** A row of bars, then rows in which each value stands as soon as it has room before the next bar. */
function rows(hanging: Hanging[]): string[] {
  const drawn: string[] = [];
  for (let waiting = hanging; waiting.length > 0;) {
    let row = '';
    waiting = waiting.filter((item, index, all) => {
      const fits = drawn.length > 0 && endOf(item) < (all[index + 1]?.column ?? Infinity);
      const gap = Math.max(0, item.column - displayWidth(row));
      // Two values can hang from one column: the later one goes first.
      if (all[index + 1]?.column !== item.column)
        row += ' '.repeat(gap) + (fits ? item.value.shown : '│');
      return !fits;
    });
    drawn.push(row);
  }
  return drawn;
}
