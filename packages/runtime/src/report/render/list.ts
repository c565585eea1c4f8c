import type { Diagram } from '../../model/failure.js';
import type { Settings } from '../../model/settings.js';
import { cutLines, cutText, indent, more } from '../../print/cut.js';
import { sourceLabel, sourceLine } from '../../print/source-label.js';
import { displayWidth, padEnd } from '../../print/width.js';
import { paragraphs } from './style.js';

const FEWEST_BLOCK_LINES = 5;

/** The source, then `expression → value` for each value, with the long ones in blocks below. */
export function drawList({ text, values }: Diagram, { width, limits }: Settings): string {
  const tooMany = values.length > Math.max(limits.lines, limits.items);
  // The last that were evaluated are those that decided.
  const kept = tooMany ? values.filter((value) => !value.remark).slice(-limits.items) : values;
  const column = Math.max(...kept.map(({ source }) => displayWidth(sourceLabel(source))));
  const rows = tooMany ? [more(values.length - kept.length, 'value')] : [];
  const blocks: string[] = [];
  for (const { source, shown } of kept) {
    const name = sourceLabel(source);
    const row = `${padEnd(name, column)} → ${shown}`;
    if (row.includes('\n') || displayWidth(row) > width) blocks.push(`${name} →\n${indent(shown)}`);
    else rows.push(row);
  }
  const code = text.split('\n').map((line) => cutText(line, limits.length, sourceLine));
  // The blocks share one value's lines.
  const share = Math.max(FEWEST_BLOCK_LINES, (limits.lines + 2) / blocks.length);
  return paragraphs([
    cutLines(code.join('\n'), limits.items),
    rows.join('\n'),
    ...blocks.map((block) => cutLines(block, share)),
  ]);
}
