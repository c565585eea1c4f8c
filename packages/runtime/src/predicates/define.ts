import { misuse } from '../base/misuse.js';
import { isThenable } from '../base/thenable.js';
import { leaveNote, promiseNote } from '../check/notes.js';
import type { Note } from '../model/note.js';
import type { Printer } from '../model/printer.js';
import type { Scope } from '../model/scope.js';
import { printerFrom } from '../report/failure/compatible-printer.js';
import { scopeChain } from '../scope/scope.js';
import { argumentsOf, type CallNote, callOf, isCall, type Term } from '../site/term.js';
import { installLibraryTypes } from '../value/library/install.js';
import { withPredicateEntryPoints } from './generated.js';

/** What a test returns: its result, alone or with whatever the explanation will need. */
type Outcome = boolean | { result: boolean };

/** What the explanation of a predicate is given. */
export interface PredicateContext<Args extends unknown[] = unknown[], Seen = boolean> {
  args: Args;
  /** Each argument as it was typed. `undefined` without the transform. */
  sources: readonly (string | undefined)[];
  /** `true` where a check failed because the predicate held, as under `!`. */
  result: boolean;
  /** What the test returned. */
  seen: Seen;
  /** Prints a value as reports do: within their limits, and with secrets masked. */
  print: (value: unknown) => string;
  /** @internal */
  printer: Printer;
}

/** The last note made inside each scope that asks for it, as an attempt of `eventually` does. */
export const latestNotes = /* @__PURE__ */ new Map<Scope, Note | undefined>();

type Explain<Args extends unknown[], Seen> = (
  context: PredicateContext<Args, Seen>,
) => string | undefined;

/**
 * Makes a predicate that explains itself. `test` runs once for each call, and returns a boolean or an
 * object with a boolean `result`, or a promise of either. `explain` runs only for a report. A type
 * guard stays one.
 *
 * @example
 * const sorted = definePredicate(
 *   (list: number[]) => {
 *     const at = list.findIndex((n, i) => n < list[i - 1]);
 *     return { result: at < 0, at };
 *   },
 *   ({ result, seen }) => (result ? 'it is sorted' : `the order breaks at index ${seen.at}`),
 * );
 */
export function definePredicate<Value, Narrowed extends Value, Rest extends unknown[]>(
  test: (value: Value, ...rest: Rest) => value is Narrowed,
  explain: Explain<[Value, ...Rest], boolean>,
): (value: Value, ...rest: Rest) => value is Narrowed;
export function definePredicate<Args extends unknown[], Seen extends Outcome>(
  test: (...args: Args) => Seen,
  explain: Explain<Args, Seen>,
): (...args: Args) => boolean;
export function definePredicate<Args extends unknown[], Seen extends Outcome>(
  test: (...args: Args) => PromiseLike<Seen>,
  explain: Explain<Args, Seen>,
): (...args: Args) => Promise<boolean>;
export function definePredicate(
  test: (...args: unknown[]) => unknown,
  explain: Explain<never, never>,
): (...args: unknown[]) => boolean | Promise<boolean> {
  if (typeof test !== 'function' || typeof explain !== 'function') {
    throw misuse('definePredicate needs two functions: the test, and its explanation.');
  }
  installLibraryTypes();
  const noteFor = (args: unknown[], seen: unknown): Note => {
    const result = typeof seen === 'object' ? (seen as { result?: unknown } | null)?.result : seen;
    if (typeof result !== 'boolean') {
      throw misuse(
        `the test of a predicate returned ${seen === null ? 'null' : typeof seen}. Return a boolean, or an object with a boolean result.`,
      );
    }
    const note: CallNote = {
      args,
      result,
      isAbout,
      sourcesIn,
      explainWithoutSite,
      explain(sources, given) {
        const printer = printerFrom(given);
        const print = (value: unknown): string => printer.print(value);
        const context = { args, sources, result, seen, print, printer };
        return explain(context as PredicateContext<never, never>);
      },
    };
    if (latestNotes.size > 0) {
      for (const scope of scopeChain()) if (latestNotes.has(scope)) latestNotes.set(scope, note);
    }
    return note;
  };
  return withPredicateEntryPoints((...args: unknown[]) => {
    const seen = test(...args);
    if (isThenable(seen)) {
      return promiseNote(Promise.resolve(seen).then((later) => noteFor(args, later)));
    }
    const note = noteFor(args, seen);
    leaveNote(note);
    return note.result;
  });
}

// What a report asks of a predicate's note. The note brings this code along, so that a bundle without
// predicates goes without it.

function isAbout(this: Note, call: Term): boolean {
  if (call.state === 'known' && call.value !== this.result) return false;
  const args = argumentsOf(call);
  if (args.some((arg) => arg.kind === 'spread')) return true;
  const same = (arg: Term, index: number): boolean =>
    arg.state !== 'known' || arg.kind === 'callback' || Object.is(arg.value, this.args[index]);
  // A helper such as `(a, b) => near(a, b, 0.01)` adds its own options to the two values.
  const shared = Math.min(args.length, this.args.length);
  return (args.length === this.args.length || shared >= 2) && args.slice(0, shared).every(same);
}

function sourcesIn(term: Term): string[] {
  const call = callOf(term);
  const args = isCall(call) ? argumentsOf(call) : [];
  return args.some((arg) => arg.kind === 'spread') ? [] : args.map((arg) => arg.source);
}

/** Only compiled code can tell a predicate in the condition from one that ran just before it. */
function explainWithoutSite(this: Note, printer: Printer): string | undefined {
  const said = this.explain([], printer);
  return said && `The last predicate to run, which may be no part of this check, says:\n${said}`;
}
