import type { Term } from '../site/term.js';

/** The terms that made `term` come out as `truth`: those that would have to change to change it. */
export function decisiveTerms(term: Term, truth: boolean, into = new Set<Term>()): Set<Term> {
  if (term.state === 'skipped') return into;
  into.add(term);
  const [left, right, last] = term.operands;
  if (!left) return into;
  if (term.kind === 'operator' && term.name === '!') return decisiveTerms(left, !truth, into);
  if (term.kind === 'operator' && /^[!=]=/.test(term.name) && typeof right?.value === 'boolean') {
    if (right.kind === 'literal') decisiveTerms(left, !!left.value, into);
  }
  if (term.kind !== 'branch') return into;
  const all = term.name === (truth ? '&&' : '||');
  const operands = last ? [left.value ? right : last] : term.operands;
  const reached = operands.filter((operand): operand is Term => !!operand && !wasSkipped(operand));
  for (const operand of all ? reached : reached.slice(-1)) decisiveTerms(operand, truth, into);
  return into;
}

/** A term that has no slot of its own shares the fate of its first operand that has one. */
export function wasSkipped(term: Term): boolean {
  if (term.state !== 'unknown') return term.state === 'skipped';
  const first = term.operands.find((operand) => operand.kind !== 'literal');
  return !!first && term.kind !== 'callback' && wasSkipped(first);
}
