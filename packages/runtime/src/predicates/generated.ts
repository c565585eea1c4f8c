// What compiled code calls around a predicate. As with the assertions, it reaches these as
// properties of the function that the user imported.
import type { Entry } from '../base/entry.js';
import { isThenable } from '../base/thenable.js';
import type { CheckError } from '../check/check-error.js';
import { failSoftly } from '../check/fail.js';
import { takeNote, takePromisedNote } from '../check/notes.js';
import { returnedError } from '../check/returned.js';
import { suspect } from '../check/suspect.js';
import { PRODUCTION } from '../report/profiles.js';
import type { Note } from '../model/note.js';
import { state } from '../scope/state.js';
import { NEGATED } from '../site/flags.js';
import { hasFlag, readPlace } from '../site/place.js';
import { SUSPICIONS } from '../site/suspicions.js';

/** Sees the result of a predicate that a test or a row returns, and throws unless it holds. */
function __returned(result: unknown, place: string): unknown {
  if (!isThenable(result)) {
    judge(takeNote(), place, __returned);
    return result;
  }
  return result.then(function settled(later) {
    judge(takePromisedNote(result), place, settled);
    return later;
  });
}

/** The same, where the planner could not know a predicate, and so returns its very promise. */
function __ifReturned(result: unknown, place: string): void {
  if (!isThenable(result)) return judge(takeNote(), place, __ifReturned);
  // This reaction comes before the runner's, so the test is still there to fail.
  result.then(
    function settled() {
      const error = errorOf(takePromisedNote(result), place, settled);
      if (error) failSoftly(() => error);
    },
    () => undefined,
  );
}

function judge(note: Note | undefined, place: string, entry: Entry): void {
  const error = errorOf(note, place, entry);
  if (error) throw error;
}

function errorOf(note: Note | undefined, encoded: string, entry: Entry): CheckError | undefined {
  const isNegated = hasFlag(encoded.slice(0, encoded.indexOf(';')), NEGATED);
  return note?.result === isNegated
    ? returnedError(note, readPlace(encoded), entry, PRODUCTION)
    : undefined;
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
    suspect(`${place.text} ${SUSPICIONS.anyError}`, place);
  }
  return want;
}

export function withPredicateEntryPoints<Predicate extends object>(
  predicate: Predicate,
): Predicate {
  state.reporter ??= PRODUCTION;
  return Object.defineProperties(predicate, {
    __ifReturned: { value: __ifReturned },
    __quiet: { value: __quiet },
    __returned: { value: __returned },
    __wanted: { value: __wanted },
  });
}
