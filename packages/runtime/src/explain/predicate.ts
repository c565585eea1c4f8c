import { argumentsOf } from '../check/notes.js';
import { callOf, type Explainer } from './explainer.js';

/** What a predicate left in its note. */
export const predicate: Explainer = (term, _, settings) => {
  const call = callOf(term);
  const args = /call|method/.test(call.kind) ? argumentsOf(call) : [];
  const sources = args.some((arg) => arg.kind === 'spread') ? [] : args.map((arg) => arg.source);
  return term.note?.explain(sources, settings);
};
