import { classNames, readOriginal } from '../../../base/reflect.js';
import type { Name, ValueType } from '../../type.js';
import { hasAll } from '../facts.js';

interface Decimal {
  toString(): string;
  toExponential(): string;
  minus(other: Decimal): Decimal;
}

/** The sign, the exponent, and the digits under either name. */
const INTERNALS: Name[] = ['s', 'e', 'c', 'd', 'constructor'];

/** Decimal.js, Big.js and others of their family. */
export const decimal: ValueType<Decimal> = {
  kind: 'instance',
  recognises: (facts) => hasAll(facts, 'toExponential', 'toFixed', 'minus', 'eq'),
  fits: (value) => Object.hasOwn(value, 's') && Object.hasOwn(value, 'e'),
  overrulesEquals: 'original',
  // Unlike `toString`, it does not depend on the library's settings.
  essence: (number) => readOriginal(number, 'toExponential').call(number),
  // The library subtracts, since two floats may have lost the digits in which they differ.
  measure: (got, want) => ({
    gap: Math.abs(Number(got.minus(want).toExponential())),
    wanted: Number(want.toExponential()),
  }),
  countsKey: (key) => !INTERNALS.includes(key),
  inner: (number) => readOriginal(number, 'toString').call(number),
  // The prototype of Big.js has no constructor.
  name: (number) => (classNames(number)[0] === 'Object' ? 'Big' : undefined),
};
