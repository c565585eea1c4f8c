// Chooses which terms of a condition the diagram shows, and prints them.
import { wasSkipped } from '../explain/decisive.js';
import { label, print, printBrief } from '../print/print.js';
import { isObjectOrFunction } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import { flatten, isSteppedThrough, type Term } from '../site/term.js';
import type { DiagramValue } from '../model/failure.js';

const MUTATORS = /^(push|pop|(un)?shift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;

/** The values to show, in the order of evaluation. */
export function diagramValues(
  roots: readonly Term[],
  settings: Settings,
  explained: ReadonlySet<Term>,
  threw: true | undefined,
): DiagramValue[] {
  // Room for a value that an explanation goes into anyway.
  const brief = 32;
  const terms = flatten(roots).sort((a, b) => a.end - b.end || b.start - a.start);
  const mutations = terms.filter(
    (term) => term.kind === 'method' && term.state === 'known' && MUTATORS.test(term.name),
  );
  return terms.flatMap((term): DiagramValue | [] => {
    const { source, value, parent, kind, anchor: at } = term;
    if (kind === 'literal') return [];
    if (term.state !== 'known') {
      return !threw && isFirstSkipped(term)
        ? { source, shown: 'not evaluated', at: term.optional ? at : term.start, remark: true }
        : [];
    }
    // A count of runs, an iterable that is shown already, or a promise beside its result.
    if (/callback|spread/.test(kind) || (parent?.kind === 'await' && isObjectOrFunction(value)))
      return [];

    const mutation = mutations.find((call) => call.operands[0]?.value === value);
    if (isObjectOrFunction(value) && isSteppedThrough(term)) {
      const shown = label(value, !mutation);
      return shown ? { source, shown, at, remark: true } : [];
    }
    const user = parent?.parent?.kind === 'await' ? parent.parent : parent;
    const diffed = user && explained.has(user) && (user.note ?? typeof value === 'string');
    const shown =
      diffed && !settings.verbose ? printBrief(value, settings, brief) : print(value, settings);
    return { source, shown: mutation ? `${shown} (after ${mutation.name})` : shown, at };
  });
}

/** The outermost part that a short circuit passed over, or the first link after a chain stopped. */
function isFirstSkipped(term: Term): boolean {
  const { parent } = term;
  return (
    wasSkipped(term) &&
    ((term.optional && term.operands[0]?.state === 'known') ||
      (parent?.kind === 'branch' && !wasSkipped(parent)))
  );
}
