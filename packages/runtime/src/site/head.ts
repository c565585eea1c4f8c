// Reads from a site what needs no slot.
import { readNumbers } from './digits.js';
import { FIRST_MARK, SITE_MARK } from './format.js';

export interface SiteHead {
  tag: string;
  file: string;
  line: number;
  column: number;
  /** The call as typed, without its message. */
  text: string;
  /** The captured arguments as typed. */
  source: string;
}

export function isSite(site: unknown): site is string {
  return typeof site === 'string' && (site.startsWith(SITE_MARK) || site.startsWith(FIRST_MARK));
}

/** For a site of the current format with one captured argument, which is then its first term. */
export function readHead(site: string): SiteHead {
  const [, , tag = '', file = '', line, column, , digits = '', , ...rest] = site.split(';');
  const [, start = 0, length = 0] = readNumbers(digits);
  const text = decodeURIComponent(rest.join(';'));
  return {
    tag,
    file: decodeURIComponent(file),
    line: Number(line),
    column: Number(column),
    text,
    source: text.slice(start, start + length),
  };
}
