import type { Printer } from '../../model/printer.js';
import { sourceLabel } from '../../print/source-label.js';
import { wordsIn } from '../../site/locals.js';
import type { Term } from '../../site/term.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import { propertiesOf } from './properties.js';
import type { Cause } from './context.js';

const SEARCHES = ['find', 'findLast', 'findIndex', 'findLastIndex', 'filter', 'some'];
/** Levels at which an element is cut down to what the callback reads. */
const LEVELS = 3;

export function isSearch({ kind, name, operands }: Term): boolean {
  return kind === 'method' && SEARCHES.includes(name) && Array.isArray(operands[0]?.value);
}

/** The elements that a search tried, each cut down to the properties that its callback names. */
export const triedElements: Cause = (context) =>
  context.deciding
    .filter((term) => isSearch(term) && foundTooLittle(term))
    .flatMap(({ name, operands: [receiver, callback] }) => {
      const list = receiver?.value as unknown[];
      const label = sourceLabel(receiver?.source ?? '');
      if (list.length === 0 || context.printer.isSecret(list) || !context.isData(list)) return [];
      if (!context.addIfNew(label, context.printer.print(list))) return [];
      const words = wordsIn(callback?.source ?? '');
      return [
        `${label}.${name} tried ${context.printer.print(narrowed(list, words, context.printer))}`,
      ];
    });

/** The first elements of a list, each cut down to the properties that are among `words`. */
export function narrowed(list: unknown[], words: string[], printer: Printer): unknown[] {
  // Before a name is parted from its value, as in `{ name: 'token', value }`.
  printer.meet(list);
  const elements = partsOf(list, Math.min(list.length, printer.settings.limits.items));
  const kept = elements.map(([, element]) => narrow(element, words, LEVELS, printer));
  // Lengthened with holes, so that the printer counts those that it leaves out.
  kept.length = list.length;
  printer.meet(kept);
  return kept;
}

/** Of a search that found its element, that element is what matters. */
function foundTooLittle({ name, value }: Term): boolean {
  return name === 'filter' || value === undefined || value === -1 || value === false;
}

function narrow(element: unknown, words: string[], levels: number, printer: Printer): unknown {
  if (levels === 0 || !isKind(element, 'plain', 'instance') || printer.isSecret(element))
    return element;
  const named = [...propertiesOf(element as object)].filter(
    ([key, part]) => words.includes(key) && part !== undefined,
  );
  if (named.length === 0) return element;
  return Object.fromEntries(
    named.map(([key, part]) => [key, narrow(part, words, levels - 1, printer)]),
  );
}
