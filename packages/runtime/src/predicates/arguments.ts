// Wrong arguments throw. If they only made a predicate false, `!` would make a pass of them.
import { misuse } from '../base/misuse.js';
import { classNames, isObjectOrFunction, orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';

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

function typeText(value: unknown): string {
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
