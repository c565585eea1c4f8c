import { diffStrings } from '../diff/strings.js';
import { print } from '../print/print.js';
import { isObject } from '../print/reflect.js';
import type { Explainer } from './explainer.js';

/** `===`, `!==`, `==`, `!=` and `Object.is`, where the values alone leave the result a puzzle. */
export const equality: Explainer = (term, operands, settings) => {
  const { name, source } = term;
  if (!/^[!=]=/.test(name) && !/^Object\.is\(/.test(source)) return undefined;
  if (term.operands.slice(-2).some((operand) => operand.state !== 'known')) return undefined;
  const [got, want] = operands.slice(-2);
  const type = typeof got;
  if (got === 0 && want === 0 && !Object.is(got, want))
    return '0 and -0 are equal to ===, but not to Object.is.';
  if (term.value !== (name[0] === '!')) {
    if (type !== typeof want) return '== converts types. Use ===.';
    return isObject(got) && 'They are the same object.';
  }
  if (Number.isNaN(got) || Number.isNaN(want))
    return 'NaN is not even equal to NaN. Use Number.isNaN.';
  if (type !== typeof want) {
    const text = (value: unknown): string => print(value, settings).replace(/^'|'$|n$/g, '');
    return text(got) === text(want) && `The types differ: ${type} and ${typeof want}.`;
  }
  if (type === 'string') {
    return `The strings differ (- got, + want):\n${diffStrings(got as string, want as string, settings)}`;
  }
  if (type === 'number') {
    const gap = Math.abs((got as number) - (want as number));
    return (
      gap < 1e-9 * Math.abs(got as number) &&
      gap % 1 > 0 &&
      `They differ by ${gap}, which looks like rounding. Use near().`
    );
  }
  if (type === 'symbol') return 'They are not the same symbol.';
  return (
    isObject(got) &&
    isObject(want) &&
    `They are not the same ${type}${print(got, settings) === print(want, settings) ? ', though they print alike' : ''}. Use equal() to compare contents.`
  );
};
