import type { Explanation, Failure } from '../../model/failure.js';
import { MASK } from '../../print/mask.js';
import { callOf } from '../../site/term.js';
import type { CauseContext } from './context.js';

export const SEE_REDACTED = 'To see what is redacted, use configure({ redact: false }).';

/** The way out, where what decided is masked. */
export function howToSeeRedacted(
  draft: Failure,
  { verdicts, printer }: CauseContext,
): Explanation[] {
  const decidingValues = verdicts.flatMap((term) => [term, ...callOf(term).operands]);
  const hidesCause =
    decidingValues.some(({ value }) => printer.secrets.hasWhole(value)) ||
    draft.explanations.some(({ text }) => text.includes(MASK));
  return hidesCause ? [{ text: SEE_REDACTED }] : [];
}
