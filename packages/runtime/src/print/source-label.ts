import { oneLine } from './cut.js';
import { escapeText } from './escape.js';

/** A line of the user's code, safe for a terminal. */
export function sourceLine(line: string): string {
  return escapeText(line).replace(/\t/g, '  ');
}

/** An expression on one short line. Both ends stay, since those tell the links of a chain apart. */
export function sourceLabel(source: string): string {
  return sourceLine(oneLine(source)).replace(/^(.{20}).{9,}(.{20})$/u, '$1 … $2');
}
