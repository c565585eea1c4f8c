import { argumentsOf, callOf, isCall } from '../site/term.js';
import type { Explainer } from './explainer.js';

/** What a predicate left in its note. */
export const predicateNote: Explainer = (term, printer) => {
  const call = callOf(term);
  const args = isCall(call) ? argumentsOf(call) : [];
  const hasSpread = args.some((arg) => arg.kind === 'spread');
  return term.note?.explain(hasSpread ? [] : args.map((arg) => arg.source), printer);
};
