import { classNames, isObjectOrFunction, peek } from '../../base/reflect.js';
import { type Explainer, operandValues } from './explainer.js';

/** `instanceof`: the real class. */
export const realClass: Explainer = (term, printer) => {
  const [value, wanted] = operandValues(term);
  if (term.name !== 'instanceof' || !isObjectOrFunction(value)) return undefined;
  const names = classNames(value);
  // Every class extends Object, so that is named only where it stands alone.
  const chain = names.length > 1 ? names.slice(0, -1).join(' extends ') : (names[0] ?? 'none');
  const sharesName = !term.value && names.includes(peek(wanted as object, 'name') as string);
  const but = sharesName ? ', but from another realm or module' : '';
  return `Its class is ${printer.words(chain)}${but}.`;
};
