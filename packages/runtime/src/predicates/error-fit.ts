// Whether an error is the one described, for `throws`, `rejects`, `causedBy` and `caught`.
import { misuse } from '../base/misuse.js';
import { isClass, isInstance, isObject } from '../base/realms.js';
import { orUndefined } from '../base/reflect.js';
import { ABSENT, type Difference } from '../compare/place.js';
import { STRICT } from '../compare/rules.js';
import { matcherText } from '../diff/matcher.js';
import { isUnderSecret, keysTo, pathText } from '../diff/path.js';
import type { Printer } from '../model/printer.js';
import { errorText } from '../print/error-text.js';
import { MASK } from '../print/mask.js';
import { isMatcher } from '../value/matchers.js';
import { isKind } from '../value/type-of.js';
import { wrongArgument } from './arguments.js';
import { compared, comparedInPart, diffOf } from './equal.js';

/** Says how an error falls short of what was wanted. */
export interface Mismatch {
  (printer: Printer): string;
  /** For a list of errors: the values that this one has in place of the wanted ones. */
  inBrief?: (printer: Printer) => string;
}

/** Returns `undefined` for an error that fits. */
export type ErrorTest = (error: unknown) => Mismatch | undefined;

export function errorTest(want: unknown): ErrorTest {
  if (want === undefined) return () => undefined;
  if (typeof want === 'function') {
    // A plain function has a prototype too, but a lower-case name shows that it is no class.
    if (!isClass(want) || !(/^[A-Z_]/.test(want.name) || want.prototype instanceof Error)) {
      throw misuse('a function that describes an error must be a class. Wrap a test in where(…).');
    }
    const mismatch: Mismatch = (printer) =>
      `That is not an instance of ${printer.words(want.name)}.`;
    return guarded((error) => (isInstance(error, want) ? undefined : mismatch));
  }
  if (typeof want === 'string' || isKind(want, 'RegExp'))
    return guarded(messageTest(want as string | RegExp));
  const isPart = isKind(want, 'plain');
  return (error) => {
    const outcome = isPart ? comparedInPart(error, want) : compared(error, want, STRICT);
    if (outcome.result) return undefined;
    if (isMatcher(want))
      return (printer) => `${matcherText(want, printer) ?? 'The matcher'} does not accept that.`;
    return Object.assign((printer: Printer) => diffOf(outcome, printer), {
      inBrief: (printer: Printer) => valuesIn(outcome.findings.differences, printer),
    });
  };
}

/** More would not fit on the error's line. */
const IN_BRIEF = 3;

function valuesIn(differences: Difference[], printer: Printer): string {
  const isNews = ({ parent, key, got, reason }: Difference): boolean =>
    !!parent &&
    got !== ABSENT &&
    reason !== 'unreadable' &&
    (key !== 'message' || parent.depth > 0);
  const describe = (difference: Difference): string => {
    const path = pathText(keysTo(difference), printer).replace(/^\./, '');
    const isSecret = isUnderSecret(difference, printer);
    return `${path}: ${isSecret ? MASK : printer.brief(difference.got, printer.settings.width / 2)}`;
  };
  return differences.filter(isNews).slice(0, IN_BRIEF).map(describe).join(', ');
}

/** Any value can be thrown, and so be wanted. But no `Error` could fit a number or a list. */
export function requireDescription(predicate: string, want: unknown, errors: unknown[]): void {
  const isData = isObject(want)
    ? isKind(want, 'Array', 'Map', 'Set', 'bytes', 'typed')
    : want !== undefined && typeof want !== 'string' && typeof want !== 'function';
  if (isData && errors.every((error) => orUndefined(() => isKind(error, 'Error')))) {
    const needs =
      'a class, an error, a string, a RegExp, an object or a where to describe an Error';
    throw wrongArgument(predicate, needs, want);
  }
}

/** As in `equal`, a revoked proxy or a getter that throws is a difference, and no error of the test. */
function guarded(test: ErrorTest): ErrorTest {
  return (error) => {
    try {
      return test(error);
    } catch (reason) {
      return (printer) => `Reading it threw ${errorText(reason, printer)}`;
    }
  };
}

function messageTest(want: string | RegExp): ErrorTest {
  if (want === '') throw misuse("every message contains ''. Leave it out, or write /^$/.");
  return (error) => {
    const message = isObject(error) ? (error as Error).message : error;
    if (typeof message !== 'string') return () => 'That has no message.';
    // `search`, since `test` would move the `lastIndex` of a global pattern.
    if (typeof want === 'string' ? message.includes(want) : message.search(want) >= 0) {
      return undefined;
    }
    const verb = typeof want === 'string' ? 'contain' : 'match';
    return (printer) => `Its message does not ${verb} ${printer.print(want)}.`;
  };
}
