import { diffStrings } from '../diff/strings.js';
import { print } from '../print/print.js';
import { isObjectOrFunction } from '../base/reflect.js';
import type { Explainer } from './explainer.js';

/** `===`, `!==`, `==`, `!=` and `Object.is`, where the values alone leave the result a puzzle. */
export const equality: Explainer = (term, operands, settings) => {
  const { name, source } = term;
  if (!/^[!=]=/.test(name) && !(name === 'is' && /^Object\./.test(source))) return undefined;
  if (term.operands.slice(-2).some((operand) => operand.state !== 'known')) return undefined;
  const [got, want] = operands.slice(-2);
  const [left, right] = [print(got, settings), print(want, settings)];
  const type = typeof got;
  const same = term.value !== (name[0] === '!');
  if ((got === want) !== Object.is(got, want)) {
    return got === 0
      ? '-0 is equal to 0, but not for Object.is.'
      : !same && 'NaN is not equal to NaN. Use Number.isNaN.';
  }
  if (type !== typeof want) {
    const bare = (text: string): string => text.replace(/^'|['n]$/g, '');
    return bare(left) === bare(right) && `The types differ: ${type} and ${typeof want}.`;
  }
  if (same) return isObjectOrFunction(got) && `They are the same ${type}.`;
  if (type === 'string') {
    return `The strings differ (- got, + want):\n${diffStrings(got as string, want as string, settings)}`;
  }
  if (type === 'number') {
    const gap = Math.abs((got as number) - (want as number));
    const tiny = gap < 1e-12 * (Math.abs(got as number) + 1) && gap % 1 > 0;
    return tiny && `They differ by ${gap}. Use near() to allow for rounding.`;
  }
  // Two objects get their line in any case: the diagram may have cut them to look alike.
  if (left !== right && !(isObjectOrFunction(got) && isObjectOrFunction(want))) return undefined;
  const advice = type === 'object' ? ' Use equal() to compare contents.' : '';
  return `They are not the same ${type}${left === right ? ', though they print alike' : ''}.${advice}`;
};
