import type { Printer } from '../../model/printer.js';
import type { Term } from '../../site/term.js';

/** Says why one term had its value, or declines with `undefined`. */
export type Explainer = (term: Term, printer: Printer) => string | undefined;

/** The values of a term's operands. A method's receiver comes first. */
export function operandValues(term: Term): unknown[] {
  return term.operands.map((operand) => operand.value);
}
