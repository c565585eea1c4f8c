// The passing path of each assertion is a few comparisons, small enough for the JIT to inline. The
// arguments after the message come from the transform: the site, then its slots.
import type { Entry } from '../base/entry.js';
import { isThenable } from '../base/thenable.js';
import type { Profile } from '../model/profile.js';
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

/** Makes an assertion that reports with `profile` outside a test. */
type Maker<Assertion> = (profile: Profile) => Assertion;

/**
 * The passing path reads the state from a closure and calls nothing. The JIT takes a closure's
 * variable for a constant, but checks a bundle's top-level one each time, which doubles the cost.
 */
function maker<Assertion>(make: (profile: Profile, shared: State) => Assertion): Maker<Assertion> {
  return (profile) => make(profile, state);
}

export const makeCheck = /* @__PURE__ */ maker(
  (profile, shared) =>
    function check(
      condition: unknown,
      message?: unknown,
      site?: unknown,
      ...slots: unknown[]
    ): boolean {
      if (condition !== true && !holds(condition, message, site)) {
        // Not `return checkFailed(…)`: Bun drops the frame of a tail call, and the stack starts here.
        checkFailed(check, profile, condition, message, site, ...slots);
        return false;
      }
      if (shared.watch !== undefined || site === undefined) ran(site);
      return true;
    },
);

// The slots travel as arguments: an array would be allocated on the passing path too.
function checkFailed(
  entry: Entry,
  profile: Profile,
  condition: unknown,
  message: unknown,
  site: unknown,
  ...slots: unknown[]
): void {
  const note = takeNote();
  ran(site);
  const build = (): CheckError =>
    errorFor({ kind: 'check', results: [condition], message, site, slots, note }, entry, profile);
  if (isSite(site) && site.split(';', 2)[1]?.includes(THROWS)) throwToHelper(build());
  failSoftly(build);
}

function hardError(
  kind: 'must' | 'unwrap' | 'unreachable',
  entry: Entry,
  profile: Profile,
  value: unknown,
  message: unknown,
  site: unknown,
  ...slots: unknown[]
): Error {
  const note = takeNote();
  ran(site);
  return errorFor({ kind, results: [value], message, site, slots, note }, entry, profile);
}

export const makeMust = /* @__PURE__ */ maker(
  (profile, shared) =>
    function must(
      condition: unknown,
      message?: unknown,
      site?: unknown,
      ...slots: unknown[]
    ): void {
      if (condition !== true && !holds(condition, message, site))
        throw hardError('must', must, profile, condition, message, site, ...slots);
      if (shared.watch !== undefined || site === undefined) ran(site);
    },
);

export const makeUnwrap = /* @__PURE__ */ maker(
  (profile, shared) =>
    function unwrap<Value>(
      value: Value,
      message?: unknown,
      site?: unknown,
      ...slots: unknown[]
    ): NonNullable<Value> {
      if (value === null || value === undefined) {
        throw hardError('unwrap', unwrap, profile, value, message, site, ...slots);
      }
      if (shared.watch !== undefined || site === undefined) ran(site);
      return value;
    },
);

export const makeUnreachable = /* @__PURE__ */ maker(
  (profile) =>
    function unreachable(value?: unknown, _?: unknown, site?: unknown, ...slots: unknown[]): never {
      throw hardError('unreachable', unreachable, profile, value, undefined, site, ...slots);
    },
);
