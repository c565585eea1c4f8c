import type { Entry } from '../base/entry.js';
import type { FailedCheck, Failure } from './failure.js';
import type { Note } from './note.js';
import type { Printer } from './printer.js';

/** What a failed call knows. */
export interface Evaluation {
  kind: Failure['kind'];
  /** The condition's value; got and want for a comparison. */
  results: unknown[];
  message?: unknown;
  site: unknown;
  slots: unknown[];
  /** Where a call that has no site is, and how it was typed. */
  place?: Partial<Pick<Failure, 'file' | 'line' | 'column' | 'text' | 'source'>>;
  /** The note of the last predicate, for a call that was not transformed. */
  note?: Note | undefined;
  threw?: true;
  /** The reason of a call that has no condition to examine. `sources` has its arguments' text. */
  reason?: (printer: Printer, sources: string[]) => string | undefined;
  /** The call is at home in untransformed code, and needs no advice on setting up. */
  needsNoSite?: true;
  /** The call has no site, and was compiled in a mode that captures no values. */
  textOnly?: boolean;
}

/** The way from a failed call to text. `report/profiles.ts` says which there are. */
export interface Profile {
  buildFailure: (evaluation: Evaluation, entry: Entry) => Failure;
  format: (failure: Failure) => string;
  /** Adds to a failure's error what other tools read from it. */
  annotate?: (error: FailedCheck) => void;
}
