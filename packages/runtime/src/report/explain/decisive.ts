import { isEqualityOperator, type Term, wasSkipped } from '../../site/term.js';

/** The terms that made `term` come out as `truth`: those that would have to change to change it. */
export function decisiveTerms(term: Term, truth: boolean, into = new Set<Term>()): Set<Term> {
  const [left, right] = term.operands;
  into.add(term);
  if (left && term.name === '!') decisiveTerms(left, !truth, into);

  const isAgainstBoolean = right?.source === 'true' || right?.source === 'false';
  if (left && isEqualityOperator(term) && isAgainstBoolean) decisiveTerms(left, !!left.value, into);

  if (term.kind === 'branch') {
    // A literal counts as known even in the arm of `?:` that was not taken.
    const reached = term.operands.filter(
      (operand) => operand.kind !== 'literal' && !wasSkipped(operand),
    );
    const allDecided = term.name === (truth ? '&&' : '||');
    for (const operand of allDecided ? reached : reached.slice(-1))
      decisiveTerms(operand, truth, into);
  }
  return into;
}
