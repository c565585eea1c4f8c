import { escapeText } from '../print/escape.js';
import { classNames, isObject, peek } from '../print/reflect.js';
import type { Explainer } from './explainer.js';

/** `instanceof`: the real class. */
export const instance: Explainer = (term, [value, wanted]) => {
  if (term.name !== 'instanceof') return undefined;
  if (!isObject(value)) return 'A primitive is not an instance of any class.';
  const names = classNames(value);
  const twin = !term.value && names.includes(peek(wanted as object, 'name') as string);
  const chain = (names[1] && !twin ? names.slice(0, -1) : names).join(' extends ');
  return escapeText(
    `Its class is ${chain || 'none'}${twin ? ', but from another realm or copy of the module' : ''}.`,
  );
};
