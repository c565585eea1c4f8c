import { print } from '../print/print.js';
import { isObjectOrFunction } from '../base/reflect.js';
import { shapeOf, take } from '../print/shape.js';
import type { Explainer } from './explainer.js';
import { keysOf, MAX_KEYS, suggest } from './nearest.js';

/** A false `in` or `has`: the nearest keys, or else the first ones. */
export const missingKey: Explainer = ({ name, value }, [left, right], settings) => {
  const isIn = name === 'in' && typeof left === 'string';
  if (value || !(isIn || (name === 'has' && !isObjectOrFunction(right)))) return undefined;
  const keys = isIn
    ? keysOf(right)
    : take(shapeOf(left as object).entries as Iterable<unknown[]>, MAX_KEYS).map(([key]) => key);
  return suggest(isIn ? left : right, keys, settings) ?? `Its keys are ${print(keys, settings)}.`;
};
