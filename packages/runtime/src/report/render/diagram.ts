import type { Diagram } from '../../model/failure.js';
import type { Settings } from '../../model/settings.js';
import { sourceLine } from '../../print/source-label.js';
import { displayWidth, padEnd } from '../../print/width.js';

/** A value, with the columns at which it starts and ends. */
interface Hanging {
  shown: string;
  start: number;
  end: number;
}

/** Each line of the source with its values below it, or `undefined` where they do not fit. */
export function drawDiagram(
  { text, values }: Diagram,
  { width, limits }: Settings,
): string | undefined {
  const lines: string[] = [];
  let offset = 0;
  for (const line of text.split('\n')) {
    if (line.length > limits.length) return undefined;
    const hanging = values
      .filter(({ at }) => at >= offset && at < offset + line.length)
      .map(({ at, shown }): Hanging => {
        const start = displayWidth(sourceLine(line.slice(0, at - offset)));
        return { shown, start, end: start + displayWidth(shown) };
      })
      .sort((a, b) => a.start - b.start);
    // A report indents its diagram by two.
    if (hanging.some(({ shown, end }) => shown.includes('\n') || end > width - 2)) return undefined;
    lines.push(sourceLine(line), ...rows(hanging));
    if (lines.length > limits.lines) return undefined;
    offset += line.length + 1;
  }
  return lines.join('\n');
}

/** A row of bars, then rows in which each value stands as soon as it has room before the next bar. */
function rows(hanging: Hanging[]): string[] {
  const drawn: string[] = [];
  for (let waiting = hanging; waiting.length > 0;) {
    let row = '';
    const stillWaiting: Hanging[] = [];
    for (const [index, value] of waiting.entries()) {
      const nextBar = waiting[index + 1]?.start ?? Infinity;
      const fits = drawn.length > 0 && value.end < nextBar;
      // Two values can hang from one column: the later one goes first.
      if (value.start < nextBar) row = padEnd(row, value.start) + (fits ? value.shown : '│');
      if (!fits) stillWaiting.push(value);
    }
    drawn.push(row);
    waiting = stillWaiting;
  }
  return drawn;
}
