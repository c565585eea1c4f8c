import type { Diagram, DiagramValue } from '../failure/failure.js';
import { escapeText } from '../print/escape.js';
import { displayWidth } from './width.js';

interface Hanging {
  column: number;
  value: DiagramValue;
}

export function sourceLine(line: string): string {
  return escapeText(line).replaceAll('\t', '  ');
}

/** Each line of the source with its values below it, or `undefined` where they do not fit. */
export function drawDiagram({ text, values }: Diagram, width: number): string[] | undefined {
  const lines: string[] = [];
  let start = 0;
  for (const line of text.split('\n')) {
    const hanging = values
      .filter(({ at }) => at >= start && at < start + line.length)
      .map((value) => ({
        column: displayWidth(sourceLine(line.slice(0, value.at - start))),
        value,
      }))
      .sort((a, b) => a.column - b.column);
    if (hanging.some((item) => item.value.shown.includes('\n') || endOf(item) > width))
      return undefined;
    lines.push(sourceLine(line), ...rows(hanging));
    start += line.length + 1;
  }
  return lines;
}

function endOf({ column, value }: Hanging): number {
  return column + displayWidth(value.shown);
}

/** A row of bars, then rows in which each value stands as soon as it has room before the next bar. */
function rows(hanging: Hanging[]): string[] {
  const drawn: string[] = [];
  for (let waiting = hanging; waiting.length > 0;) {
    const fits = (item: Hanging, index: number): boolean =>
      drawn.length > 0 && endOf(item) < (waiting[index + 1]?.column ?? Infinity);
    let row = '';
    let filled = 0;
    for (const [index, item] of waiting.entries()) {
      if (item.column < filled) continue;
      row += ' '.repeat(item.column - filled) + (fits(item, index) ? item.value.shown : '│');
      filled = fits(item, index) ? endOf(item) : item.column + 1;
    }
    waiting = waiting.filter((item, index) => !fits(item, index));
    drawn.push(row);
  }
  return drawn;
}
