import type { Diagram } from '../model/failure.js';
import { cutLines, cutText, indent, more, oneLine } from '../print/cut.js';
import type { Settings } from '../model/settings.js';
import { sourceLine } from './diagram.js';
import { displayWidth, padEnd } from '../print/width.js';

/** An expression on one short line. Both ends stay, since those tell the links of a chain apart. */
export function sourceLabel(source: string): string {
  return sourceLine(oneLine(source)).replace(/^(.{20}).{9,}(.{20})$/u, '$1 … $2');
}

/** The source, then `expression → value` for each value, with the long ones in blocks below. */
export function drawList({ text, values }: Diagram, { width, limits }: Settings): string {
  // Of too many, the last that were evaluated are those that decided.
  const kept = values[Math.max(limits.lines, limits.items)]
    ? values.filter((value) => !value.remark).slice(-limits.items)
    : values;
  const column = Math.max(...kept.map(({ source }) => displayWidth(sourceLabel(source))));
  const rows = kept === values ? [] : [more(values.length - kept.length, 'value')];
  const blocks: string[] = [];
  for (const { source, shown } of kept) {
    const name = sourceLabel(source);
    const row = `${padEnd(name, column)} → ${shown}`;
    if (row.includes('\n') || displayWidth(row) > width) blocks.push(`${name} →\n${indent(shown)}`);
    else rows.push(row);
  }
  const code = text.split('\n').map((line) => cutText(line, limits.length, sourceLine));
  // The blocks share one value's lines.
  const share = Math.max(5, (limits.lines + 2) / blocks.length);
  return paragraphs([
    cutLines(code.join('\n'), limits.items),
    rows.join('\n'),
    ...blocks.map((block) => cutLines(block, share)),
  ]);
}

export function paragraphs(texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
