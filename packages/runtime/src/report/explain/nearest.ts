import { isObjectOrFunction, lineage } from '../../base/reflect.js';
import { editsBetween } from '../../diff/edits.js';
import type { Printer } from '../../model/printer.js';
import { viewOf } from '../../value/view.js';

/** More keys than this are not searched. */
export const MAX_KEYS = 2000;
/** A changed or swapped letter takes two edits. */
const MOST_EDITS = 3;
const MOST_SUGGESTIONS = 3;

/** Suggests the keys that `wanted` may be a slip for, if there are any. */
export function suggest(wanted: unknown, keys: unknown[], printer: Printer): string | undefined {
  // That a key is near a secret would tell much of the secret.
  if (printer.isSecret(wanted)) return undefined;
  const letters = (key: unknown): string[] => [
    ...printer.print(key).toLowerCase().replace(/['_-]/g, ''),
  ];
  const target = letters(wanted);
  // Among short names and numbers, all would be near.
  const isShort = typeof wanted !== 'string' || target.length <= 2;
  const mostEdits = isShort ? 0 : Math.min(MOST_EDITS, Math.floor(target.length / 2));
  const candidates = keys
    .slice(0, MAX_KEYS)
    .filter((key) => key !== wanted && !isObjectOrFunction(key));
  for (let edits = 0; edits <= mostEdits; edits++) {
    const near = candidates.filter((key) => editsBetween(letters(key), target, edits));
    const shown = near.slice(0, MOST_SUGGESTIONS).map((key) => printer.print(key));
    if (shown.length > 0) return `Did you mean ${shown.join(' or ')}?`;
  }
  return undefined;
}

/** The keys of a value and its classes, without indexes and those that every object has. */
export function namesIn(value: unknown): PropertyKey[] {
  const boxed = Object(value) as object;
  const classes = lineage(boxed).slice(1, -1);
  const hasOwnNames = boxed === value && !viewOf(boxed).list;
  const holders = hasOwnNames ? [boxed, ...classes] : classes;
  // A class and its subclass may have the same key.
  return [...new Set(holders.flatMap((holder) => Reflect.ownKeys(holder)))];
}
