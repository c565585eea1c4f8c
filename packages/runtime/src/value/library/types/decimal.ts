import { classNames, readOriginal } from '../../../base/reflect.js';
import type { Name, ValueType } from '../../type.js';
import { hasAll } from '../facts.js';

interface Decimal {
  toString(): string;
  toExponential(): string;
}

/** The sign, the exponent, and the digits under either name. */
const INTERNALS: Name[] = ['s', 'e', 'c', 'd', 'constructor'];

/** Decimal.js, Big.js and others of their family. */
export const decimal: ValueType<Decimal> = {
  kind: 'host',
  recognises: (facts) => hasAll(facts, 'toExponential', 'toFixed', 'plus', 'eq'),
  fits: (value) => Object.hasOwn(value, 's') && Object.hasOwn(value, 'e'),
  overrulesEquals: 'original',
  // Unlike `toString`, it does not depend on the library's settings.
  essence: (number) => readOriginal(number, 'toExponential').call(number),
  countsKey: (key) => !INTERNALS.includes(key),
  inner: (number) => readOriginal(number, 'toString').call(number),
  // The prototype of Big.js has no constructor.
  name: (number) => (classNames(number)[0] === 'Object' ? 'Big' : undefined),
};
