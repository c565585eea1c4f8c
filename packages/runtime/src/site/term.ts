import type { Note } from '../check/notes.js';
import type { TermKind } from './format.js';

/** One part of a failed condition, with the value that it had. */
export interface Term {
  kind: TermKind;
  /** The part as the user typed it. */
  source: string;
  /** Offsets into the site's text. The anchor is where the diagram's bar starts. */
  start: number;
  end: number;
  anchor: number;
  /** The token at the anchor: an identifier, a property or method name, or an operator. */
  name: string;
  /** Written with `?.`. */
  optional: boolean;
  parent: Term | undefined;
  operands: Term[];
  /** `skipped`: evaluation never got here. `unknown`: it was not captured. */
  state: 'known' | 'skipped' | 'unknown';
  value: unknown;
  /** What a predicate called here left for the report. */
  note: Note | undefined;
}

/** The terms in source order, outer before inner. Observed callbacks are listed but not entered. */
export function flatten(terms: readonly Term[], into: Term[] = []): Term[] {
  for (const term of terms) {
    into.push(term);
    if (term.kind !== 'callback') flatten(term.operands, into);
  }
  return into;
}

/** Whether the condition only reads a property of this term, or calls a method on it. */
export function isSteppedThrough(term: Term): boolean {
  const { parent } = term;
  return parent?.operands[0] === term && /^(member|index|method)$/.test(parent.kind);
}
