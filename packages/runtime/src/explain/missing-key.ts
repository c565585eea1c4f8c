import { print } from '../print/print.js';
import { shapeOf, take } from '../print/shape.js';
import type { Explainer } from './explainer.js';
import { keysOf, MAX_KEYS, suggest } from './nearest.js';

/** A false `in` or `has`: the nearest keys, or else the first ones. */
export const missingKey: Explainer = ({ name, value }, [left, right], settings) => {
  if (value || !/^(in|has)$/.test(name)) return undefined;
  const isIn = name === 'in';
  const keys = isIn
    ? Object.keys(right as object)
    : take(shapeOf(left as object).entries as Iterable<unknown[]>, MAX_KEYS).map(([key]) => key);
  return (
    (isIn ? suggest(left, keysOf(right), settings) : suggest(right, keys, settings)) ??
    `Its keys are ${print(keys, settings)}.`
  );
};
