// What a report has in common with the short one of mode 'text': the frame, and the styles of it.
import type { Failure } from '../../model/failure.js';
import { indent, oneLine } from '../../print/cut.js';
import { escapeText } from '../../print/escape.js';

/** `report` is asked for only in the styles that show it. */
export function inStyle(failure: Failure, style: string, report: () => string): string {
  if (style === 'json') return JSON.stringify(failure);
  if (style === 'plain') return escapeText(failure.message ?? 'A check failed.');
  return style === 'line' ? asOneLine(report()) : report();
}

/** Semicolons take the place of the breaks between paragraphs, and between the rows of a list. */
function asOneLine(report: string): string {
  const separated = report.replace(/(?<!:)\n\n|\n(?=.* → )/g, ';\n');
  return oneLine(separated).replace(/ +→/g, ' →');
}

export function underHeader(failure: Failure, body: (string | undefined)[]): string {
  return escapeText(`${headerOf(failure)}\n\n${indent(paragraphs(body))}`);
}

function headerOf({ kind, tag, threw, path, file, line, column }: Failure): string {
  const check = tag ? `${kind} ${tag}` : kind;
  const names = path.length > 0 ? `: ${path.join(' › ')}` : '';
  const place = file ? ` (${file}:${line}:${column})` : '';
  return oneLine(`${check} ${threw ? 'threw' : 'failed'}${names}${place}`);
}

export function paragraphs(texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
