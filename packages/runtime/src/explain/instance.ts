import { escapeText } from '../print/escape.js';
import { classNames, isObjectOrFunction, peek } from '../base/reflect.js';
import type { Explainer } from './explainer.js';

/** `instanceof`: the real class. */
export const instance: Explainer = (term, [value, wanted]) => {
  if (term.name !== 'instanceof' || !isObjectOrFunction(value)) return undefined;
  const names = classNames(value);
  const twin = !term.value && names.includes(peek(wanted as object, 'name') as string);
  const chain = names.slice(0, -1).join(' extends ') || (names[0] ?? 'none');
  return escapeText(`Its class is ${chain}${twin ? ', but from another realm or module' : ''}.`);
};
