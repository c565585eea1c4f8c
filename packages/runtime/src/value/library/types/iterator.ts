import { builtInTypeOf } from '../../type-of.js';
import type { ValueType } from '../../type.js';

/** Reading an iterator would use it up. It prints as any object does, so only a comparison needs this. */
export const iterator: ValueType = {
  kind: 'sealed',
  recognises: (facts) =>
    facts.isBuiltIn('FinalizationRegistry') || (facts.has(Symbol.toStringTag) && facts.has('next')),
  // Not a Map or the like that happens to have a `next`.
  fits: (value) => builtInTypeOf(value).kind === 'host',
};
