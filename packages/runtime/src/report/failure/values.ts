// Chooses which terms of a condition the diagram shows, and prints them.
import { isObjectOrFunction } from '../../base/reflect.js';
import type { DiagramValue } from '../../model/failure.js';
import type { Printer } from '../../model/printer.js';
import { flatten, isSteppedThrough, type Term, wasSkipped } from '../../site/term.js';

const MUTATORS = /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
/** Room for a value that an explanation goes into anyway. */
const BRIEF_COLUMNS = 32;

/** The values to show, in the order of evaluation. */
export function diagramValues(
  roots: readonly Term[],
  printer: Printer,
  explained: ReadonlySet<Term>,
  threw: boolean,
): DiagramValue[] {
  const terms = flatten(roots).sort((a, b) => a.end - b.end || b.start - a.start);
  const mutations = terms.filter(
    (term) => term.kind === 'method' && term.state === 'known' && MUTATORS.test(term.name),
  );
  return terms.flatMap((term): DiagramValue[] => {
    const { source, value, anchor: at } = term;
    if (term.kind === 'literal') return [];
    // After a throw, all the rest was passed over, which needs no saying.
    if (term.state !== 'known') return !threw && isFirstSkipped(term) ? [notEvaluated(term)] : [];
    if (saysNothing(term)) return [];

    const mutation = mutations.find((call) => call.operands[0]?.value === value);
    if (isObjectOrFunction(value) && isSteppedThrough(term)) {
      const label = printer.label(value, !mutation);
      return label ? [{ source, shown: label, at, remark: true }] : [];
    }
    const isBrief = isGoneInto(term, explained) && !printer.settings.verbose;
    const shown = isBrief ? printer.brief(value, BRIEF_COLUMNS) : printer.print(value);
    return [{ source, shown: mutation ? `${shown} (after ${mutation.name})` : shown, at }];
  });
}

function notEvaluated({ source, optional, anchor, start }: Term): DiagramValue {
  return { source, shown: 'not evaluated', at: optional ? anchor : start, remark: true };
}

/** A count of runs, an iterable that is shown already, or a promise beside its result. */
function saysNothing({ kind, parent, value }: Term): boolean {
  return (
    kind === 'callback' ||
    kind === 'spread' ||
    (parent?.kind === 'await' && isObjectOrFunction(value))
  );
}

/** Whether a predicate's explanation, or a diff of strings, has this value. */
function isGoneInto({ parent, value }: Term, explained: ReadonlySet<Term>): boolean {
  const user = parent?.parent?.kind === 'await' ? parent.parent : parent;
  return !!user && explained.has(user) && (!!user.note || typeof value === 'string');
}

/** The outermost part that a short circuit passed over, or the first link after a chain stopped. */
function isFirstSkipped(term: Term): boolean {
  if (!wasSkipped(term)) return false;
  const { parent } = term;
  const endsChain = term.optional && term.operands[0]?.state === 'known';
  return endsChain || (parent?.kind === 'branch' && !wasSkipped(parent));
}
