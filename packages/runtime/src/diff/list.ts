import { indent, more } from '../print/cut.js';
import type { Settings } from '../model/settings.js';

/** A title, and below it a line for each of the first items. */
export function listing<Item>(
  title: string,
  items: readonly Item[],
  describe: (item: Item) => string,
  { limits }: Settings,
): string {
  const lines = items.slice(0, limits.differences).map(describe);
  if (items.length > lines.length) lines.push(more(items.length - lines.length));
  return `${title}\n${indent(lines.join('\n'))}`;
}
