// Finds the promise of a predicate that a condition took for `true`, as in `rejects(p) && n === 0`.
// Compiled code shows each value whose truth is tested, and then the whole condition. Where one was
// such a promise, it takes the place of the whole, which then fails as any promise does.
import { state } from '../scope/state.js';
import { GOES_ON_IF_FALSE, WHOLE } from '../site/flags.js';

/** By the place of the condition, since one with an `await` lets others run meanwhile. */
const unawaited = /* @__PURE__ */ new Map<string, unknown>();

/** Returns what to use in place of `value`, or `undefined` to keep it. */
export function noticeUnawaited(value: unknown, condition: string, role: string): unknown {
  if (role === WHOLE) {
    const promise = unawaited.get(condition);
    unawaited.delete(condition);
    return promise;
  }
  if (!state.promisedNotes.has(value as object)) return undefined;
  unawaited.set(condition, value);
  // A short circuit would leave the later promises with nobody to handle their rejections.
  return role === GOES_ON_IF_FALSE ? false : undefined;
}
