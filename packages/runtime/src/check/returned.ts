// The failure of a test or a row that returns a predicate's result.
import type { Entry } from '../base/entry.js';
import { buildFailure } from '../failure/build.js';
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import { TEXT_ONLY } from '../site/format.js';
import type { Place } from '../site/place.js';
import type { CheckError } from './check-error.js';
import { errorAt } from './fail.js';

/** `place` is known where the transform saw the predicate's call. */
export function returnedError(note: Note, place: Place | undefined, entry: Entry): CheckError {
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
  const message =
    'A test or a row that returns the result of a predicate fails when that is false.';
  const call = { message, site: undefined, slots: [], reason, textOnly };
  const failure = buildFailure({ kind: 'check', results: [], needsNoSite: true, ...call }, entry);
  return errorAt({ ...failure, ...where, source: place?.text ?? '' }, entry);
}

/** `user.password` is read under the name `password`. */
function nameIn(source = ''): string | undefined {
  return /[\w$]+$/.exec(source)?.[0];
}
