import { keyOf } from '../failure/secrets.js';
import { print } from '../print/print.js';
import type { Explainer } from './explainer.js';
import { keysOf, suggest } from './nearest.js';

/** A property that reads `undefined` because it is not there: the nearest name. */
export const missingProperty: Explainer = (term, [holder], settings) => {
  if (term.value !== undefined || !/member|index/.test(term.kind) || !holder) return undefined;
  const key = keyOf(term);
  if (typeof key !== 'string' || key in Object(holder)) return undefined;
  const hint = suggest(key, keysOf(holder), settings);
  return hint && `There is no property ${print(key, settings)}. ${hint}`;
};
