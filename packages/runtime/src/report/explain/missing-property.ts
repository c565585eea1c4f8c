import { isRead, keyOf } from '../../site/term.js';
import { type Explainer, operandValues } from './explainer.js';
import { namesIn, suggest } from './nearest.js';

/** A property that reads `undefined` because it is not there: the nearest name. */
export const missingProperty: Explainer = (term, printer) => {
  const [holder] = operandValues(term);
  if (term.value !== undefined || !isRead(term) || !holder) return undefined;
  const key = keyOf(term);
  if (typeof key !== 'string' || key in Object(holder)) return undefined;
  const hint = suggest(key, namesIn(holder), printer);
  return hint && `There is no property ${printer.print(key)}. ${hint}`;
};
