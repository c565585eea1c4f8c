import { peek, readOriginal } from '../../../base/reflect.js';
import { isPublic } from '../../keys.js';
import type { ValueType } from '../../type.js';

interface Temporal {
  toString(): string;
  /** A Duration has none. */
  equals?(other: Temporal): boolean;
}

function tagOf(prototype: object): string | undefined {
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag : undefined;
}

function textOf(value: Temporal): string {
  return readOriginal(value, 'toString').call(value);
}

/** The platform's and those of polyfills alike. */
export const temporal: ValueType<Temporal> = {
  kind: 'host',
  recognises: ({ prototypes }) => prototypes.some(tagOf),
  identity: tagOf,
  overrulesEquals: 'original',
  // `equals` knows that two names can mean one time zone, but only for objects of its own making.
  isSame: (got, want) =>
    textOf(got) === textOf(want) ||
    (peek(got, 'equals') === peek(want, 'equals') && !!got.equals?.(want)),
  countsKey: isPublic,
  inner: textOf,
};
