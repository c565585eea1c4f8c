import type { Note } from '../model/note.js';
import { state } from '../scope/state.js';
import { GOES_ON_IF_FALSE, WHOLE } from '../site/flags.js';

/** Compiled code takes the note right after the call, so it cannot land on another. */
export function leaveNote(note: Note): void {
  // Outside a check nothing takes it, and it must not keep its arguments alive.
  if (!sweepQueued) {
    sweepQueued = true;
    void Promise.resolve().then(sweep);
  }
  state.note = note;
}

let sweepQueued = false;

function sweep(): void {
  sweepQueued = false;
  state.note = undefined;
}

/** Turns the coming note of an asynchronous predicate into the promise that the predicate returns. */
export function promiseNote(coming: Promise<Note>): Promise<boolean> {
  const promise: Promise<boolean> = coming.then((note) => {
    state.promisedNotes.set(promise, note);
    return note.result;
  });
  state.promisedNotes.set(promise, undefined);
  state.tested ??= noticeUnawaited;
  // For untransformed checks. This reaction is added just before the caller's, so it runs just
  // before the caller resumes, however many predicates settle in the same tick.
  promise.then(
    () => leaveNote(state.promisedNotes.get(promise) as Note),
    () => undefined,
  );
  return promise;
}

export function takeNote(): Note | undefined {
  const { note } = state;
  state.note = undefined;
  return note;
}

/** The note of a predicate's promise that has just settled. Nobody gets it after that. */
export function takePromisedNote(promise: object): Note | undefined {
  const note = state.promisedNotes.get(promise);
  state.promisedNotes.delete(promise);
  if (state.note === note) state.note = undefined;
  return note;
}

// Finds the promise of a predicate that a condition took for `true`, as in `rejects(p) && n === 0`.
// Compiled code shows each value whose truth is tested, and then the whole condition. Where one was
// such a promise, it takes the place of the whole, which then fails as any promise does.

/** By the place of the condition, since one with an `await` lets others run meanwhile. */
const unawaited = /* @__PURE__ */ new Map<string, unknown>();

/** Returns what to use in place of `value`, or `undefined` to keep it. */
function noticeUnawaited(value: unknown, condition: string, role: string): unknown {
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
