import { isObjectOrFunction } from '../../base/reflect.js';
import { legendOf } from '../../diff/signs.js';
import { diffStrings } from '../../diff/strings.js';
import type { Printer } from '../../model/printer.js';
import { isEqualityOperator, type Term } from '../../site/term.js';
import type { Explainer } from './explainer.js';

/** A gap below this share of a number is taken for a rounding error. */
const ROUNDING = 1e-12;

/** `===`, `!==`, `==`, `!=` and `Object.is`, where the values alone leave the result a puzzle. */
export const equality: Explainer = (term, printer) => {
  const isObjectIs = term.name === 'is' && term.source.startsWith('Object.');
  if (!isEqualityOperator(term) && !isObjectIs) return undefined;
  const sides = term.operands.slice(-2);
  if (sides.some((side) => side.state !== 'known')) return undefined;
  const [got, want] = sides.map((side) => side.value);
  const wereEqual = foundEqual(term);

  if (got === 0 && want === 0 && !Object.is(got, want))
    return '-0 is equal to 0, but not for Object.is.';
  if (Number.isNaN(got) && Number.isNaN(want)) {
    return wereEqual ? undefined : 'NaN is not equal to NaN. Use Number.isNaN.';
  }
  if (typeof got !== typeof want) return typesDiffer(got, want, printer);
  if (wereEqual) return isObjectOrFunction(got) ? `They are the same ${typeof got}.` : undefined;
  if (typeof got === 'string') {
    return `The strings differ ${legendOf(printer.settings)}:\n${diffStrings(got, want as string, printer)}`;
  }
  if (typeof got === 'number') return roundingError(got, want as number);
  return notTheSame(got, want, printer);
};

/** Whether a comparison found its sides equal, which `!==` and `!=` report as `false`. */
export function foundEqual({ name, value }: Term): boolean {
  return name.startsWith('!') ? !value : !!value;
}

/** Only where `1`, `'1'` and `1n` leave it in doubt. */
function typesDiffer(got: unknown, want: unknown, printer: Printer): string | undefined {
  const bare = (value: unknown): string => printer.print(value).replace(/^'|['n]$/g, '');
  if (bare(got) !== bare(want)) return undefined;
  return `The types differ: ${typeof got} and ${typeof want}.`;
}

function roundingError(got: number, want: number): string | undefined {
  const gap = Math.abs(got - want);
  const isTiny = gap < ROUNDING * (Math.abs(got) + 1) && !Number.isInteger(gap);
  return isTiny ? `They differ by ${gap}. Use near() to allow for rounding.` : undefined;
}

function notTheSame(got: unknown, want: unknown, printer: Printer): string | undefined {
  const printAlike = printer.print(got) === printer.print(want);
  // Two objects get their line in any case: the diagram may have cut them to look alike.
  if (!printAlike && !(isObjectOrFunction(got) && isObjectOrFunction(want))) return undefined;
  const though = printAlike ? ', though they print alike' : '';
  const advice = typeof got === 'object' ? ' Use equal() to compare contents.' : '';
  return `They are not the same ${typeof got}${though}.${advice}`;
}
