import { misuse } from '../base/misuse.js';
import { orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { Printer } from '../model/printer.js';
import { originOf } from '../print/error-origin.js';
import { errorText } from '../print/error-text.js';
import { wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';
import { type ErrorTest, errorTest, type Mismatch, requireDescription } from './error-fit.js';

/** How a call or a promise ended. */
export interface Ending {
  failed: boolean;
  /** What was thrown, or else returned. */
  value: unknown;
}

interface JudgedEnding extends Ending {
  result: boolean;
  mismatch: Mismatch | undefined;
}

export function endingOf(fn: () => unknown): Ending {
  try {
    return { failed: false, value: fn() };
  } catch (value) {
    return { failed: true, value };
  }
}

export function laterEndingOf(promise: PromiseLike<unknown>): Promise<Ending> {
  return Promise.resolve(promise).then(
    (value) => ({ failed: false, value }),
    (value: unknown) => ({ failed: true, value }),
  );
}

export function judge(ending: Ending, test: ErrorTest): JudgedEnding {
  const mismatch = ending.failed ? test(ending.value) : undefined;
  return { ...ending, mismatch, result: ending.failed && !mismatch };
}

export function explainEnding(ending: JudgedEnding, isLater: boolean, printer: Printer): string {
  const { failed, value, mismatch } = ending;
  if (!failed) {
    const what = isLater ? 'did not reject. It resolved to' : 'did not throw. It returned';
    return `It ${what} ${printer.print(value)}.`;
  }
  const what = `It ${isLater ? 'rejected with' : 'threw'} ${errorText(value, printer)}`;
  // Outside a test, a report goes to a log, which is no place for paths that it did not have.
  const origin = printer.settings.causes && orUndefined(() => originOf(value));
  const lines = [
    what,
    origin && `The error comes from ${printer.words(origin)}`,
    mismatch?.(printer),
  ];
  return lines.filter(Boolean).join('\n');
}

/**
 * Whether `fn` throws. `want` may describe the error: a class, an equal instance, a substring or a
 * RegExp for its message, an object with some of its properties, or a {@link where}.
 *
 * @example
 * check(throws(() => parsePort('x'), RangeError));
 */
export const throws: (fn: () => unknown, want?: unknown) => boolean =
  /* @__PURE__ */ definePredicate(
    (fn: () => unknown, want?: unknown) => {
      if (typeof fn !== 'function') throw wrongArgument('throws', 'a function to call', fn);
      const test = errorTest(want);
      const ending = endingOf(fn);
      if (!ending.failed && isThenable(ending.value)) {
        // Its rejection would be reported too, and distract from this.
        void laterEndingOf(ending.value);
        throw misuse('throws was given a function that returns a promise. Use await rejects(…).');
      }
      if (ending.failed) requireDescription('throws', want, [ending.value]);
      return judge(ending, test);
    },
    ({ seen, printer }) => explainEnding(seen, false, printer),
  );

/**
 * Whether a promise rejects, or a function that should return one fails. `want` is as for
 * {@link throws}.
 *
 * @example
 * check(await rejects(fetchUser(0), { status: 404 }));
 */
export const rejects: (
  subject: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  want?: unknown,
) => Promise<boolean> = /* @__PURE__ */ definePredicate(
  async (subject: unknown, want?: unknown) => {
    const isCall = typeof subject === 'function';
    const start = endingOf(isCall ? (subject as () => unknown) : () => subject);
    if (!start.failed && !isThenable(start.value)) {
      if (!isCall)
        throw wrongArgument('rejects', 'a promise, or a function that returns one', subject);
      throw misuse('rejects was given a function that returns no promise. Use throws(…).');
    }
    // The promise gets its handler first, or a wrong `want` would leave its rejection unhandled.
    const coming = start.failed ? start : laterEndingOf(start.value as PromiseLike<unknown>);
    const test = errorTest(want);
    const ending = await coming;
    if (ending.failed) requireDescription('rejects', want, [ending.value]);
    return { ...judge(ending, test), isLater: !start.failed };
  },
  ({ seen, printer }) => explainEnding(seen, seen.isLater, printer),
);
