import { isObject } from '../../base/realms.js';
import { peek } from '../../base/reflect.js';
import { operandValues } from '../explain/explainer.js';
import type { Cause } from './context.js';

const ORDERINGS = ['<', '<=', '>', '>='];

/** `a > b` on numbers that are strings, or on objects such as decimals whose `valueOf` gives one. */
export const comparedAsText: Cause = ({ verdicts, printer }) =>
  verdicts.flatMap((term) => {
    const sides = operandValues(term);
    if (!ORDERINGS.includes(term.name) || sides.some((side) => printer.isSecret(side))) return [];
    const texts = sides.map(primitiveOf);
    const isNumeral = (text: unknown): boolean =>
      typeof text === 'string' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text);
    if (!texts.every(isNumeral)) return [];
    const [left, right] = texts.map((text) => printer.print(text));
    const remedy = sides.some(isObject)
      ? "Use the class's own comparison."
      : 'Convert them with Number().';
    return [`They were compared as the texts ${left} and ${right}, not as numbers. ${remedy}`];
  });

/** The operator has just called `valueOf` itself. */
function primitiveOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const valueOf = peek(value, Symbol.toPrimitive) ?? peek(value, 'valueOf');
  return typeof valueOf === 'function' ? (valueOf.call(value, 'number') as unknown) : undefined;
}
