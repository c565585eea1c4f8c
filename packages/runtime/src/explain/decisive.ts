import type { Term } from '../site/term.js';

/** The terms that made `term` come out as `truth`: those that would have to change to change it. */
export function decisiveTerms(term: Term, truth: boolean, into = new Set<Term>()): Set<Term> {
  const { kind, name, operands } = term;
  const [left, right] = operands;
  into.add(term);
  if (left && name === '!') decisiveTerms(left, !truth, into);
  if (left && /^[!=]=/.test(name) && /^(true|false)$/.test(right?.source as string)) {
    decisiveTerms(left, !!left.value, into);
  }
  if (kind === 'branch') {
    // A literal counts as known even in the arm of `?:` that was not taken.
    const reached = operands.filter(
      (operand) => operand.kind !== 'literal' && !wasSkipped(operand),
    );
    const all = name === (truth ? '&&' : '||');
    for (const operand of reached.slice(all ? 0 : -1)) decisiveTerms(operand, truth, into);
  }
  return into;
}

/** A term that has no slot of its own shares the fate of its first operand that has one. */
export function wasSkipped(term: Term): boolean {
  if (term.state !== 'unknown') return term.state === 'skipped';
  const first = term.operands.find((operand) => operand.kind !== 'literal');
  return !!first && term.kind !== 'callback' && wasSkipped(first);
}
