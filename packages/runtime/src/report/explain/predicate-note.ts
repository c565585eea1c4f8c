import type { Explainer } from './explainer.js';

/** What a predicate left in its note. */
export const predicateNote: Explainer = (term, printer) =>
  term.note?.explain(term.note.sourcesIn?.(term) ?? [], printer);
