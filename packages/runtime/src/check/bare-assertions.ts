// The passing path of each assertion is a few comparisons, small enough for the JIT to inline. The
// arguments after the message come from the transform: the site, then its slots.
import type { Entry } from '../base/entry.js';
import { isThenable } from '../base/thenable.js';
import { state, type State } from '../scope/state.js';
import { isSite } from '../site/head.js';
import { THROWS } from '../site/flags.js';
import type { CheckError } from './check-error.js';
import { errorFor, failSoftly, throwToHelper } from './fail.js';
import { takeNote } from './notes.js';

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
  return make(state);
}

export const bareCheck = /* @__PURE__ */ assertion(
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
    errorFor({ kind: 'check', results: [condition], message, site, slots, note }, bareCheck);
  if (isSite(site) && site.split(';', 2)[1]?.includes(THROWS)) throwToHelper(build());
  failSoftly(build);
}

function hardError(
  kind: 'must' | 'unwrap' | 'unreachable',
  entry: Entry,
  value: unknown,
  message: unknown,
  site: unknown,
  ...slots: unknown[]
): Error {
  const note = takeNote();
  ran(site);
  return errorFor({ kind, results: [value], message, site, slots, note }, entry);
}

export const bareMust = /* @__PURE__ */ assertion(
  (shared) =>
    function must(
      condition: unknown,
      message?: unknown,
      site?: unknown,
      ...slots: unknown[]
    ): void {
      if (condition !== true && !holds(condition, message, site))
        throw hardError('must', must, condition, message, site, ...slots);
      if (shared.watch !== undefined || site === undefined) ran(site);
    },
);

export const bareUnwrap = /* @__PURE__ */ assertion(
  (shared) =>
    function unwrap<Value>(
      value: Value,
      message?: unknown,
      site?: unknown,
      ...slots: unknown[]
    ): NonNullable<Value> {
      if (value === null || value === undefined) {
        throw hardError('unwrap', unwrap, value, message, site, ...slots);
      }
      if (shared.watch !== undefined || site === undefined) ran(site);
      return value;
    },
);

export const bareUnreachable = function unreachable(
  value?: unknown,
  _?: unknown,
  site?: unknown,
  ...slots: unknown[]
): never {
  throw hardError('unreachable', unreachable, value, undefined, site, ...slots);
};
