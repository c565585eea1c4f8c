import type { Printer } from '../model/printer.js';
import { indent, more } from '../print/cut.js';

/** A title, and below it a line for each of the first items. */
export function listing<Item>(
  title: string,
  items: readonly Item[],
  describe: (item: Item) => string,
  { settings }: Printer,
): string {
  const lines = items.slice(0, settings.limits.differences).map(describe);
  if (items.length > lines.length) lines.push(more(items.length - lines.length));
  return `${title}\n${indent(lines.join('\n'))}`;
}
