// The passing path of each assertion is a few comparisons, small enough for the JIT to inline. The
// arguments after the message come from the transform: the site, then its slots.
import { isThenable } from '../base/thenable.js';
import { state, type State } from '../scope/state.js';
import { isSite } from '../site/decode.js';
import { THROWS } from '../site/flags.js';
import type { CheckError } from './check-error.js';
import { errorFor, failSoftly, throwToHelper } from './fail.js';
import { withEntryPoints } from './generated.js';
import { takeNote } from './notes.js';

/** Text to show with a failure. A function is called only on failure. */
export type Message = string | (() => string);

/**
 * Any value but a promise, which would be a missing `await`. It infers the type of `then` and not of
 * the value, since a conditional type on the value itself would reject every generic one.
 */
export type Condition<Then> = ({ then: Then } | NonNullable<unknown> | null | undefined | void) &
  (0 extends 1 & Then
    ? unknown
    : [Then] extends [(...args: never[]) => unknown]
      ? 'This condition is a promise. Add await.'
      : unknown);

/** Tells the runner of a check that ran, and drops a note that no compiled code will take. */
export function ran(site: unknown): void {
  if (state.watch !== undefined) state.watch(site);
  if (site === undefined) state.note = undefined;
}

export function holds(condition: unknown, message: unknown, site: unknown): boolean {
  if (!condition || isThenable(condition)) return false;
  state.suspect?.(condition, message, site);
  return true;
}

/**
 * The passing path reads the state from a closure and calls nothing. The JIT takes a closure's
 * variable for a constant, but checks a bundle's top-level one each time, which doubles the cost.
 */
function assertion<Assertion extends object>(make: (shared: State) => Assertion): Assertion {
  return withEntryPoints(make(state));
}

/**
 * A soft assertion: when the condition is false, the test fails and carries on. Where no test or
 * `onFailure` is listening, it throws like {@link must}.
 *
 * @example
 * check(cart.total === 120, 'the discount applies once');
 */
export const check: <Then>(condition: Condition<Then>, message?: Message) => boolean =
  /* @__PURE__ */ assertion(
    (shared) =>
      function check(
        condition: unknown,
        message?: unknown,
        site?: unknown,
        ...slots: unknown[]
      ): boolean {
        if (condition !== true && !holds(condition, message, site)) {
          // Not `return checkFailed(…)`: Bun drops the frame of a tail call, and the stack starts here.
          checkFailed(condition, message, site, ...slots);
          return false;
        }
        if (shared.watch !== undefined || site === undefined) ran(site);
        return true;
      },
  );

// The slots travel as arguments: an array would be allocated on the passing path too.
function checkFailed(
  condition: unknown,
  message: unknown,
  site: unknown,
  ...slots: unknown[]
): void {
  const note = takeNote();
  ran(site);
  const build = (): CheckError =>
    errorFor({ kind: 'check', results: [condition], message, site, slots, note }, check);
  if (isSite(site) && site.split(';', 2)[1]?.includes(THROWS)) throwToHelper(build());
  failSoftly(build);
}

function hardError(
  kind: 'must' | 'unwrap' | 'unreachable',
  value: unknown,
  message: unknown,
  site: unknown,
  ...slots: unknown[]
): Error {
  const note = takeNote();
  ran(site);
  const entry = kind === 'must' ? must : kind === 'unwrap' ? unwrap : unreachable;
  return errorFor({ kind, results: [value], message, site, slots, note }, entry);
}

/**
 * A hard assertion: throws a {@link CheckError} when the condition is false, and narrows types.
 *
 * @example
 * must(user !== undefined);
 * user.name; // no longer possibly undefined
 */
export const must: <Then>(condition: Condition<Then>, message?: Message) => asserts condition =
  /* @__PURE__ */ assertion(
    (shared) =>
      function must(
        condition: unknown,
        message?: unknown,
        site?: unknown,
        ...slots: unknown[]
      ): void {
        if (condition !== true && !holds(condition, message, site))
          throw hardError('must', condition, message, site, ...slots);
        if (shared.watch !== undefined || site === undefined) ran(site);
      },
  );

/**
 * Returns the value, or throws a {@link CheckError} when it is `null` or `undefined`.
 *
 * @example
 * const admin = unwrap(users.find((user) => user.admin));
 */
export const unwrap: <Value>(value: Value, message?: Message) => NonNullable<Value> =
  /* @__PURE__ */ assertion(
    (shared) =>
      function unwrap<Value>(
        value: Value,
        message?: unknown,
        site?: unknown,
        ...slots: unknown[]
      ): NonNullable<Value> {
        if (value === null || value === undefined) {
          throw hardError('unwrap', value, message, site, ...slots);
        }
        if (shared.watch !== undefined || site === undefined) ran(site);
        return value;
      },
  );

/**
 * Throws a {@link CheckError}. With a value, it compiles only where every case has been handled.
 *
 * @example
 * switch (shape.kind) {
 *   case 'circle': return circle(shape);
 *   default: unreachable(shape);
 * }
 */
export const unreachable: (value?: never) => never = /* @__PURE__ */ withEntryPoints(
  function unreachable(value?: unknown, _?: unknown, site?: unknown, ...slots: unknown[]): never {
    throw hardError('unreachable', value, undefined, site, ...slots);
  },
);
