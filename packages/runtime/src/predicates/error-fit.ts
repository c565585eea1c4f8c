// Whether an error is the one described, for `throws`, `rejects`, `causedBy` and `caught`.
import { isKind } from '../compare/kinds.js';
import { isMatcher } from '../compare/matchers.js';
import { isInstance, isObject } from '../base/realms.js';
import { isClass, STRICT } from '../compare/rules.js';
import { errorText } from '../diff/change.js';
import { matcherText } from '../diff/matcher.js';
import { misuse } from '../base/misuse.js';
import { escapeText } from '../print/escape.js';
import { print } from '../print/print.js';
import type { Settings } from '../model/settings.js';
import { compared, comparedInPart, diffOf } from './equal.js';

/** Says how an error falls short of what was wanted. */
export type Mismatch = (settings: Settings) => string;

/** Returns `undefined` for an error that fits. */
export type ErrorTest = (error: unknown) => Mismatch | undefined;

export function errorTest(want: unknown): ErrorTest {
  if (want === undefined) return () => undefined;
  if (typeof want === 'function') {
    // A plain function has a prototype too, but a lower-case name shows that it is no class.
    if (!isClass(want) || !(/^[A-Z_]/.test(want.name) || want.prototype instanceof Error)) {
      throw misuse('a function that describes an error must be a class. Wrap a test in where(…).');
    }
    const mismatch = (): string => `That is not an instance of ${escapeText(want.name)}.`;
    return guarded((error) => (isInstance(error, want) ? undefined : mismatch));
  }
  if (typeof want === 'string' || isKind(want, 'RegExp'))
    return guarded(messageTest(want as string | RegExp));
  const isPart = isKind(want, 'plain');
  return (error) => {
    const outcome = isPart ? comparedInPart(error, want) : compared(error, want, STRICT);
    if (outcome.result) return undefined;
    if (!isMatcher(want)) return (settings) => diffOf(outcome, settings);
    return (settings) => `${matcherText(want, settings) ?? 'The matcher'} does not accept that.`;
  };
}

/** As in `equal`, a revoked proxy or a getter that throws is a difference, and no error of the test. */
function guarded(test: ErrorTest): ErrorTest {
  return (error) => {
    try {
      return test(error);
    } catch (reason) {
      return (settings) => `Reading it threw ${errorText(reason, settings)}`;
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
    return (settings) => `Its message does not ${verb} ${print(want, settings)}.`;
  };
}
