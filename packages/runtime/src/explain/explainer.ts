import type { Settings } from '../model/settings.js';
import type { Term } from '../site/term.js';

/** Says why one term had its value, given those of its operands, or declines with nothing. */
export type Explainer = (
  term: Term,
  operands: unknown[],
  settings: Settings,
) => string | false | undefined;

/** The term that has the arguments: `f(x)` of `await f(x)`. */
export function callOf(term: Term): Term {
  return (term.kind === 'await' && term.operands[0]) || term;
}
