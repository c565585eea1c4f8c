// What compiled code calls around a predicate. As with the assertions, it reaches these as
// properties of the function that the user imported.
import { isThenable } from '../base/thenable.js';
import { takeNote } from '../check/notes.js';
import { returnedError } from '../check/returned.js';
import { suspect } from '../check/suspect.js';
import type { Note } from '../model/note.js';
import { state } from '../scope/state.js';
import { NEGATED } from '../site/flags.js';
import { readPlace } from '../site/place.js';

/** Sees the result of a predicate that a test or a row returns, and throws unless it holds. */
function __returned(result: unknown, encoded: string): unknown {
  const judge = (note: Note | undefined): void => {
    const place = readPlace(encoded);
    if (note?.result === place.flags.includes(NEGATED)) {
      throw returnedError(note, place, isThenable(result) ? judge : __returned);
    }
  };
  if (!isThenable(result)) {
    judge(takeNote());
    return result;
  }
  return result.then((later) => {
    takeNote();
    judge(state.promisedNotes.get(result));
    return later;
  });
}

/** Drops a predicate's note where values are not to be shown, or a call without a site would. */
function __quiet(result: unknown): unknown {
  if (isThenable(result)) result.then(takeNote, takeNote);
  else takeNote();
  return result;
}

/** Sees the description of an error that `throws` or `rejects` is about to get. */
function __wanted(want: unknown, encoded: string): unknown {
  if (want === undefined) {
    const place = readPlace(encoded);
    suspect(
      `${place.text} is undefined, so any error passes. Mend the name, or leave it out.`,
      place,
    );
  }
  return want;
}

export function withPredicateEntryPoints<Predicate extends object>(
  predicate: Predicate,
): Predicate {
  return Object.defineProperties(predicate, {
    __quiet: { value: __quiet },
    __returned: { value: __returned },
    __wanted: { value: __wanted },
  });
}
