import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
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
  note: CallNote | undefined;
}

/** The notes of the first release's predicates lack these methods. */
export interface CallNote extends Note {
  /** Whether it is about this very call, and not one that the called function made inside. */
  isAbout?(call: Term): boolean;
  /** The text of each of its arguments, where that is known. */
  sourcesIn?(term: Term): string[];
  explainWithoutSite?(printer: Printer): string | undefined;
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
  return parent?.operands[0] === term && (isRead(parent) || parent.kind === 'method');
}

export function isRead({ kind }: Term): boolean {
  return kind === 'member' || kind === 'index';
}

export function isCall({ kind }: Term): boolean {
  return kind === 'call' || kind === 'method';
}

/** Whether the term is one of `===`, `!==`, `==` and `!=`. */
export function isEqualityOperator({ name }: Term): boolean {
  return ['===', '!==', '==', '!='].includes(name);
}

/** The term that has the arguments: `f(x)` of `await f(x)`. */
export function callOf(term: Term): Term {
  return term.kind === 'await' ? (term.operands[0] ?? term) : term;
}

/** A call's operands, without the receiver and the computed key of a method. */
export function argumentsOf({ kind, name, operands }: Term): Term[] {
  if (kind !== 'method') return operands;
  const hasComputedKey = name === '[';
  return operands.slice(hasComputedKey ? 2 : 1);
}

/** The variable or key that a term reads, as in `token`, `a.token`, `a[key]` and `a.get(key)`. */
export function keyOf({ kind, name, operands }: Term): unknown {
  const isLookup = kind === 'method' && ['get', 'getItem', 'getHeader'].includes(name);
  return kind === 'index' || isLookup ? operands[1]?.value : name;
}

/** A term that has no slot of its own shares the fate of its first operand that has one. */
export function wasSkipped(term: Term): boolean {
  if (term.state !== 'unknown') return term.state === 'skipped';
  const first = term.operands.find((operand) => operand.kind !== 'literal');
  return first !== undefined && term.kind !== 'callback' && wasSkipped(first);
}
