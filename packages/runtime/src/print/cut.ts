// Whatever a limit leaves out is marked in one way, by which a report knows to say how to see more.

export function more(count: number, unit = ''): string {
  return `… ${count} more${unit && ` ${unit}${count > 1 ? 's' : ''}`}`;
}

export function wasCut(text: string): boolean {
  return /… \d+ more/.test(text);
}

export function cutText(text: string, length: number, wrap: (kept: string) => string): string {
  const rest = text.length - length;
  return wrap(text.slice(0, length)) + (rest > 0 ? more(rest, 'character') : '');
}

export function cutLines(text: string, count: number): string {
  const lines = text.split('\n');
  const rest = lines.splice(count).length;
  return rest ? [...lines, more(rest, 'line')].join('\n') : text;
}

export function oneLine(text: string): string {
  return text.replace(/\n\s*/g, ' ');
}

/** One line of at most `columns` characters. */
export function shorten(text: string, columns: number): string {
  const line = oneLine(text);
  return line.length > columns ? `${line.slice(0, columns - 1)}…` : line;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}
