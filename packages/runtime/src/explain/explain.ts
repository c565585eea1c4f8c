import { argumentsOf } from '../check/notes.js';
import type { Settings } from '../settings.js';
import type { Term } from '../site/term.js';
import type { Explainer } from './explainer.js';

const predicate: Explainer = (term, settings, decisive) => {
  if (!decisive || !term.note) return undefined;
  const call = term.kind === 'await' ? term.operands[0] : term;
  const args = call?.kind === 'call' || call?.kind === 'method' ? argumentsOf(call) : [];
  const sources = args.some((arg) => arg.kind === 'spread') ? [] : args.map((arg) => arg.source);
  return term.note.explain(sources, settings);
};

/** In order: the first that has something to say about a term says it. */
const EXPLAINERS: Explainer[] = [predicate];

export function explain(term: Term, settings: Settings, decisive: boolean): string | undefined {
  for (const explainer of EXPLAINERS) {
    try {
      const text = explainer(term, settings, decisive);
      if (text) return text;
    } catch {
      // An explanation is a bonus: the report must appear without it.
    }
  }
  return undefined;
}
