import type { Note } from '../model/note.js';
import { state } from '../scope/state.js';
import { noticeUnawaited } from './unawaited.js';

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
