import { isObjectOrFunction } from '../../base/reflect.js';
import type { Printer } from '../../model/printer.js';
import { take, viewOf } from '../../value/view.js';
import { type Explainer, operandValues } from './explainer.js';
import { MAX_KEYS, namesIn, suggest } from './nearest.js';

/** A false `in` or `has`: the nearest keys, or else the first ones. */
export const missingKey: Explainer = (term, printer) => {
  if (term.value) return undefined;
  const [left, right] = operandValues(term);
  if (term.name === 'in' && typeof left === 'string')
    return describe(left, namesIn(right), printer);
  if (term.name !== 'has' || isObjectOrFunction(right)) return undefined;
  const pairs = viewOf(left as object).pairs?.();
  if (!pairs) return undefined;
  const keys = take(pairs, MAX_KEYS).map(([key]) => key);
  return describe(right, keys, printer);
};

function describe(wanted: unknown, keys: unknown[], printer: Printer): string {
  return suggest(wanted, keys, printer) ?? `Its keys are ${printer.print(keys)}.`;
}
