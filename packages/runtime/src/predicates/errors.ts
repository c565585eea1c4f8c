import { misuse } from '../base/misuse.js';
import { isObject } from '../base/realms.js';
import { classNames, orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import { listing } from '../diff/list.js';
import type { Printer } from '../model/printer.js';
import { errorText } from '../print/error-text.js';
import { wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';
import { type ErrorTest, errorTest, type Mismatch } from './error-fit.js';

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
  return mismatch ? `${what}\n${mismatch(printer)}` : what;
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
    if (start.failed) return { ...judge(start, errorTest(want)), isLater: false };
    if (!isThenable(start.value)) {
      if (!isCall)
        throw wrongArgument('rejects', 'a promise, or a function that returns one', subject);
      throw misuse('rejects was given a function that returns no promise. Use throws(…).');
    }
    const ending = laterEndingOf(start.value);
    const test = errorTest(want);
    return { ...judge(await ending, test), isLater: true };
  },
  ({ seen, printer }) => explainEnding(seen, seen.isLater, printer),
);

interface Link {
  error: unknown;
  /** The step from the error before it, as in `.cause`. */
  step: string;
  from: Link | undefined;
}

/**
 * Whether an error fits `want`, or one in its `cause` chain or among the `errors` of an
 * `AggregateError` does. `want` is as for {@link throws}.
 *
 * @example
 * check(causedBy(error, { code: 'ENOENT' }));
 */
export const causedBy: (error: unknown, want: unknown) => boolean = /* @__PURE__ */ definePredicate(
  (error: unknown, want: unknown) => {
    if (want === undefined) throw wrongArgument('causedBy', 'a description of the cause', want);
    const test = errorTest(want);
    const links = new Map<unknown, Link>([[error, { error, step: '', from: undefined }]]);
    for (const link of links.values()) {
      if (!test(link.error)) return { result: true, links: [link] };
      for (const [step, cause] of causesOf(link.error)) {
        if (!links.has(cause)) links.set(cause, { error: cause, step, from: link });
      }
    }
    return { result: false, links: [...links.values()] };
  },
  ({ result, seen, printer }) => {
    const describe = (link: Link): string =>
      [pathTo(link), errorText(link.error, printer)].filter(Boolean).join(' ');
    return listing(result ? 'This fits:' : 'None of these fits:', seen.links, describe, printer);
  },
);

function causesOf(error: unknown): [step: string, cause: unknown][] {
  if (!isObject(error)) return [];
  // What cannot be read, such as a revoked proxy, ends its own branch and no other.
  const cause = orUndefined(() => (error as Error).cause);
  const inner = orUndefined((): unknown[] => {
    const errors = classNames(error).includes('AggregateError') && (error as AggregateError).errors;
    return Array.isArray(errors) ? errors : [];
  });
  const causes = (inner ?? []).map((one, index): [string, unknown] => [`.errors[${index}]`, one]);
  return cause === undefined ? causes : [['.cause', cause], ...causes];
}

/** The last steps of a longer path say enough. */
const STEPS = 8;

function pathTo(link: Link | undefined, room = STEPS): string {
  if (!link?.from) return '';
  return room === 0 ? '…' : pathTo(link.from, room - 1) + link.step;
}
