import type { Settings } from '../model/settings.js';
import type { Term } from '../site/term.js';
import { state } from '../scope/state.js';

/** What one run of a predicate leaves behind, in case a check fails because of it. */
export interface Note {
  args: readonly unknown[];
  result: boolean;
  /** Called only for a report. `sources` has each argument's text, where the transform gave it. */
  explain(sources: readonly (string | undefined)[], settings: Settings): string | undefined;
}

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

/** The note, if it is about this very call and not one that the called function made inside. */
export function noteOfCall(call: Term, note: Note | undefined): Note | undefined {
  if (!note || (call.state === 'known' && call.value !== note.result)) return undefined;
  const args = argumentsOf(call);
  if (args.some((arg) => arg.kind === 'spread')) return note;
  const same = (arg: Term, index: number): boolean =>
    arg.state !== 'known' || arg.kind === 'callback' || Object.is(arg.value, note.args[index]);
  return args.length === note.args.length && args.every(same) ? note : undefined;
}

export function argumentsOf(call: Term): Term[] {
  return call.operands.slice(call.kind !== 'method' ? 0 : call.name === '[' ? 2 : 1);
}
