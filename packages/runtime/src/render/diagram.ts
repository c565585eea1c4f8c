import type { Diagram } from '../model/failure.js';
import { escapeText } from '../print/escape.js';
import type { Settings } from '../model/settings.js';
import { displayWidth, padEnd } from '../print/width.js';

/** A value, with the columns at which it starts and ends. */
interface Hanging {
  shown: string;
  start: number;
  end: number;
}

export function sourceLine(line: string): string {
  return escapeText(line).replace(/\t/g, '  ');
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
    if (lines.push(sourceLine(line), ...rows(hanging)) > limits.lines) return undefined;
    offset += line.length + 1;
  }
  return lines.join('\n');
}

/** A row of bars, then rows in which each value stands as soon as it has room before the next bar. */
function rows(waiting: Hanging[], first = true): string[] {
  if (!waiting.length) return [];
  let row = '';
  const rest = waiting.filter(({ shown, start, end }, index) => {
    const next = waiting[index + 1]?.start ?? Infinity;
    const fits = !first && end < next;
    // Two values can hang from one column: the later one goes first.
    if (start < next) row = padEnd(row, start) + (fits ? shown : '│');
    return !fits;
  });
  return [row, ...rows(rest, false)];
}
