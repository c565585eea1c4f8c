// What the command line asks of a saved trace, and how it wants the answer.

export type Question =
  | { kind: 'first-page' }
  /** A function's name, or `file:line`. */
  | { kind: 'in'; where: string }
  | { kind: 'call'; call: number }
  | { kind: 'tree' }
  | { kind: 'value'; text: string };

export interface Presentation {
  json: boolean;
  /** The columns that a page may fill. */
  width: number;
  color: boolean;
  /** The files that have changed since the trace was saved. */
  staleFiles: string[];
}

/** A mistake of the user's, or a state of the project. The command prints its message and no stack. */
export class CommandError extends Error {}
