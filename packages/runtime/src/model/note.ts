import type { Printer } from './printer.js';

/** What one run of a predicate leaves behind, in case a check fails because of it. */
export interface Note {
  args: readonly unknown[];
  result: boolean;
  /** Called only for a report. `sources` has each argument's text, where the transform gave it. */
  explain(sources: readonly (string | undefined)[], printer: Printer): string | undefined;
}
