// Wrong arguments throw. If they only made a predicate false, `!` would make a pass of them.
import { misuse } from '../base/misuse.js';
import { classNames, isObjectOrFunction, orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import { isMatcher } from '../value/matchers.js';
import { isKind } from '../value/type-of.js';

/** A forgotten argument would be compared as `undefined`, and might pass. */
export function requireTwo(args: readonly unknown[], usage: string): void {
  if (args.length < 2) throw misuse(`an argument is missing. The call is ${usage}.`);
}

/** Names the type only, since the value may be a secret. */
export function wrongArgument(predicate: string, needs: string, value: unknown): TypeError {
  const isStream = orUndefined(() => Symbol.asyncIterator in (value as object));
  const remedy = isThenable(value)
    ? ' Add await.'
    : isStream
      ? ' Read it with for await first.'
      : '';
  return misuse(`${predicate} needs ${needs}, but was given ${typeText(value)}.${remedy}`);
}

export function typeText(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const name = typeof value === 'object' && orUndefined(() => classNames(value)[0]);
  const type = name && name !== 'Object' ? name : typeof value;
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObjectOrFunction(value) && Symbol.iterator in value;
}

/** The elements, copied: a report must neither iterate again nor see later changes. */
export function listOf(predicate: string, value: unknown): unknown[] {
  if (isIterable(value)) return Array.from(value);
  throw wrongArgument(predicate, 'an array, a Set or another iterable object', value);
}

/** The elements of two collections that are to be compared with each other. */
export function listsOf(predicate: string, a: unknown, b: unknown): [unknown[], unknown[]] {
  const lists: [unknown[], unknown[]] = [listOf(predicate, a), listOf(predicate, b)];
  requireFitting(predicate, a, lists[1]);
  requireFitting(predicate, b, lists[0]);
  return lists;
}

/**
 * Some collections hold one type of element only. Where none of the `sought` values has that type,
 * no search could succeed, whatever the collection holds.
 */
export function requireFitting(predicate: string, collection: unknown, sought: unknown[]): void {
  const lacks = (fits: (value: unknown) => boolean): boolean =>
    sought.length > 0 && !sought.some((value) => fits(value) || isMatcher(value));
  const refuse = (reason: string): TypeError =>
    misuse(`${predicate} cannot find ${typeText(sought[0])} in ${typeText(collection)}, ${reason}`);
  if (isKind(collection, 'Map', 'fields') && lacks(Array.isArray)) {
    // A subclass may iterate over something else.
    const [first = []] = collection as Iterable<unknown>;
    if (Array.isArray(first))
      throw refuse('whose elements are [key, value] pairs. Pass its keys() or its values().');
  }
  const isNumeric = (value: unknown): boolean => /^(number|bigint)$/.test(typeof value);
  if (isKind(collection, 'bytes', 'typed') && lacks(isNumeric))
    throw refuse('whose elements are numbers. Convert one of the two.');
}
