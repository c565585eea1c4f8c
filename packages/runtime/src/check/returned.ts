// The failure of a test or a row that returns a predicate's result.
import type { Entry } from '../base/entry.js';
import { isThenable } from '../base/thenable.js';
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import type { Profile } from '../model/profile.js';
import { state } from '../scope/state.js';
import { TEXT_ONLY } from '../site/format.js';
import type { Place } from '../site/place.js';
import { PREDICATE_NAMES } from '../site/predicate-names.js';
import type { CheckError } from './check-error.js';
import { errorFor } from './fail.js';
import { takePromisedNote } from './notes.js';

/** `place` is known where the transform saw the predicate's call. */
export function returnedError(
  note: Note,
  place: Place | undefined,
  entry: Entry,
  profile: Profile,
): CheckError {
  const { flags = '', sources = [], ...where } = place ?? {};
  const textOnly = flags.includes(TEXT_ONLY);
  const reason = (printer: Printer): string | undefined => {
    if (textOnly) return undefined;
    // Without the terms of a site, there is no telling which other values were made from a secret.
    if (note.args.some((argument, index) => printer.isSecret(argument, nameIn(sources[index]))))
      return 'An argument is a secret. Put the call in check(…) for a report that masks it.';
    for (const argument of note.args) printer.meet(argument);
    return note.explain(sources, printer);
  };
  const message = 'The result of a predicate was returned, and it is false.';
  const call = { message, site: undefined, slots: [], reason, textOnly };
  const at = { ...where, source: place?.text ?? '' };
  return errorFor(
    { kind: 'check', results: [], needsNoSite: true, place: at, ...call },
    entry,
    profile,
  );
}

/** A function whose text ends by returning a call of one of our predicates, compiled or not. */
const RETURNS_PREDICATE = /* @__PURE__ */ (() =>
  new RegExp(
    `(=>|\\breturn)\\s*(await\\s+)?(\\(0,\\s*)?([\\w$]+\\.)?(${PREDICATE_NAMES.join('|')})\\)?\\((?![^]*\\breturn\\b)`,
  ))();

/**
 * For a body that the transform has not seen: gives `fail` the error, if `result` is the `false` of a
 * predicate. Call it as soon as the body has returned. Returns what to wait for, where it is too soon
 * to say.
 */
export function judgeReturned(
  body: (...args: never[]) => unknown,
  result: unknown,
  fail: (error: CheckError) => void,
  profile: Profile,
): Promise<unknown> | undefined {
  const judge = (note: Note | undefined, value: unknown): void => {
    if (value === false && note?.result === false)
      fail(returnedError(note, undefined, judge, profile));
  };
  if (state.promisedNotes.has(result as object)) {
    const promise = result as Promise<boolean>;
    return promise.then((value) => judge(takePromisedNote(promise), value));
  }
  // A note alone may be that of a predicate which ran before the body's own `return false`.
  const { note } = state;
  if (note?.result !== false || !RETURNS_PREDICATE.test(String(body))) return undefined;
  if (!isThenable(result)) return void judge(note, result);
  return Promise.resolve(result).then((value) => judge(note, value));
}

/** `user.password` is read under the name `password`. */
function nameIn(source = ''): string | undefined {
  return /[\w$]+$/.exec(source)?.[0];
}
