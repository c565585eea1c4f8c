import { sizeOf } from '../compare/emptiness.js';
import { count, unitOf } from '../diff/count.js';
import { isKind } from '../value/type-of.js';
import { isIterable, wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';

/**
 * Whether a string, a collection or a plain object has nothing in it.
 *
 * @example
 * check(empty(form.errors));
 */
export const empty: (value: string | object) => boolean = /* @__PURE__ */ definePredicate(
  (value: string | object): { result: boolean; size?: number; first?: unknown } => {
    const size = isKind(value, 'plain') && isIterable(value) ? undefined : sizeOf(value);
    if (size !== undefined) return { result: size === 0, size };
    if (!isIterable(value)) {
      throw wrongArgument('empty', 'a string, a collection or a plain object', value);
    }
    for (const first of value) return { result: false, first };
    return { result: true };
  },
  ({ args: [value], result, seen, print }) => {
    if (result) return 'It is empty.';
    if (seen.size === undefined) return `Its first element is ${print(seen.first)}.`;
    const size = count(seen.size, typeof value === 'string' ? 'character' : unitOf(value));
    return `It has ${size}: ${print(value)}`;
  },
);
