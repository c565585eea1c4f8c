import { argumentsOf } from '../check/notes.js';
import type { Term } from '../site/term.js';
import type { Explainer } from './explainer.js';

/** What a predicate left in its note. */
export const predicate: Explainer = (term, _, settings) => {
  const args = argumentsOf(term.kind === 'await' ? (term.operands[0] as Term) : term);
  const call = term.kind !== 'await' || /call|method/.test(term.operands[0]?.kind as string);
  const known = call && !args.some((arg) => arg.kind === 'spread');
  return term.note?.explain(known ? args.map((arg) => arg.source) : [], settings);
};
