// What a report asks of a predicate's note. The note brings this code along, so that a bundle without
// predicates goes without it.
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import { argumentsOf, callOf, isCall, type Term } from '../site/term.js';

export function isAbout(this: Note, call: Term): boolean {
  if (call.state === 'known' && call.value !== this.result) return false;
  const args = argumentsOf(call);
  if (args.some((arg) => arg.kind === 'spread')) return true;
  const same = (arg: Term, index: number): boolean =>
    arg.state !== 'known' || arg.kind === 'callback' || Object.is(arg.value, this.args[index]);
  // A helper such as `(a, b) => near(a, b, 0.01)` adds its own options to the two values.
  const shared = Math.min(args.length, this.args.length);
  return (args.length === this.args.length || shared >= 2) && args.slice(0, shared).every(same);
}

export function sourcesIn(term: Term): string[] {
  const call = callOf(term);
  const args = isCall(call) ? argumentsOf(call) : [];
  return args.some((arg) => arg.kind === 'spread') ? [] : args.map((arg) => arg.source);
}

/** Only compiled code can tell a predicate in the condition from one that ran just before it. */
export function explainWithoutSite(this: Note, printer: Printer): string | undefined {
  const said = this.explain([], printer);
  return said && `The last predicate to run, which may be no part of this check, says:\n${said}`;
}
