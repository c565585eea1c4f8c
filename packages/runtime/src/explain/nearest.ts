import { diffArrays } from 'diff';
import { print } from '../print/print.js';
import { isObjectOrFunction, lineage } from '../base/reflect.js';
import { shapeOf } from '../print/shape.js';
import type { Settings } from '../model/settings.js';

/** More keys than this are not searched. */
export const MAX_KEYS = 2000;

/** Suggests the keys that `wanted` may be a slip for, if there are any. */
export function suggest(wanted: unknown, keys: unknown[], settings: Settings): string | undefined {
  const letters = (key: unknown): string[] => [
    ...print(key, settings).toLowerCase().replace(/['_-]/g, ''),
  ];
  const target = letters(wanted);
  // A changed or swapped letter takes two edits. Among short names and numbers, all would be near.
  const most =
    typeof wanted === 'string' && target.length > 2 ? Math.min(3, target.length >> 1) : 0;
  const candidates = keys
    .slice(0, MAX_KEYS)
    .filter((key) => key !== wanted && !isObjectOrFunction(key));
  for (let maxEditLength = 0; maxEditLength <= most; maxEditLength++) {
    const near = candidates.filter((key) => diffArrays(letters(key), target, { maxEditLength }));
    const shown = near.slice(0, 3).map((key) => print(key, settings));
    if (shown[0]) return `Did you mean ${shown.join(' or ')}?`;
  }
  return undefined;
}

/** The keys of an object and its classes, without indices and those that every object has. */
export function keysOf(value: unknown): PropertyKey[] {
  const keys = lineage(Object(value) as object).flatMap((link, index, chain) =>
    (index ? chain[index + 1] : link === value && !shapeOf(link).list) ? Reflect.ownKeys(link) : [],
  );
  // A class and its subclass may have the same key.
  return [...new Set(keys)];
}
