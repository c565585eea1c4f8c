// Chooses which terms of a condition the diagram shows, and prints them.
import { wasSkipped } from '../explain/decisive.js';
import { label, print, printBrief } from '../print/print.js';
import { isSecret, MASK } from '../print/redact.js';
import type { Settings } from '../settings.js';
import { flatten, isSteppedThrough, type Term } from '../site/term.js';
import type { DiagramValue, ShownValue } from './failure.js';

const MUTATORS =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const READERS = /^(at|get|has|includes|every|some|find\w*|\w*[iI]ndexOf|filter|map|slice|join)$/;

/** Room for a value that an explanation goes into anyway. */
const BRIEF = 32;

export function diagramValues(
  roots: readonly Term[],
  settings: Settings,
  explained: ReadonlySet<Term>,
  threw = false,
): DiagramValue[] {
  const terms = flatten(roots);
  const mutations = terms.filter(
    (term) => term.kind === 'method' && term.state === 'known' && MUTATORS.test(term.name),
  );
  return terms.flatMap((term): DiagramValue | [] => {
    const { source, value, parent } = term;
    if (isLeftOut(term)) {
      const unreached = !threw && term.kind !== 'literal' && isFirstSkipped(term);
      const at =
        parent?.operands[0] === term || isSteppedThrough(term) || isLink(term)
          ? term.anchor
          : term.start;
      return unreached ? { source, shown: 'not evaluated', at, remark: true } : [];
    }
    const at = term.anchor;
    if (!isObject(value)) return { ...showVariable(nameOf(term), value, settings), source, at };
    const mutation = mutations.find((call) => call.operands[0]?.value === value);
    if (isSteppedThrough(term)) {
      const called = parent?.kind === 'method' && !READERS.test(parent.name);
      const shown = label(value, !mutation && !called);
      return shown ? { source, shown, at, remark: true } : [];
    }
    const brief =
      !!parent && (explained.has(parent) || (!!parent.parent && explained.has(parent.parent)));
    const shown =
      brief && !isSecret(nameOf(term), settings)
        ? printBrief(value, settings, BRIEF)
        : showVariable(nameOf(term), value, settings).shown;
    return { source, shown: mutation ? `${shown} (after ${mutation.name})` : shown, at };
  });
}

export function showVariable(name: string, value: unknown, settings: Settings): ShownValue {
  return { source: name, shown: isSecret(name, settings) ? MASK : print(value, settings) };
}

function isLeftOut(term: Term): boolean {
  if (term.state !== 'known' || /^(literal|callback|spread)$/.test(term.kind)) return true;
  return term.parent?.kind === 'await' && isObject(term.value);
}

/** The outermost part that a short circuit passed over, or the first link after a chain stopped. */
function isFirstSkipped(term: Term): boolean {
  if (!wasSkipped(term)) return false;
  const { parent } = term;
  for (let outer = parent; outer; outer = outer.parent) {
    if (wasSkipped(outer) && !(isLink(term) && outer.start === term.start)) return false;
  }
  if (isLink(term) && term.operands[0]?.state === 'known') return term.optional;
  if (parent?.kind === 'branch') return true;
  return !!parent?.optional && parent.operands[0] !== term;
}

function isLink(term: Term): boolean {
  return term.optional && term.operands[0]?.state === 'known';
}

/** The key or variable name that a term reads. */
function nameOf(term: Term): string {
  const key = term.kind === 'index' ? term.operands[1]?.value : term.name;
  return typeof key === 'string' && /^(name|member|index)$/.test(term.kind) ? key : '';
}

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
