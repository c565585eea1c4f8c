// Cuts from a draft what does not help, to make room for causes.
import type { DiagramValue, Failure } from '../../model/failure.js';
import { sourceLabel } from '../../print/source-label.js';
import { textBuffers } from './buffer-texts.js';
import type { CauseContext } from './context.js';

const HAS_DIFF = /\(- (got|want), \+ (got|want)\):/;
/** Two short strings with nothing to mark, which the diagram and the source have already. */
const PLAIN_STRING_DIFF = /^The strings differ \(.*\):\n- '[^\\\n]{0,28}'\n\+ '[^\\\n]{0,28}'$/;

export function trim(draft: Failure, context: CauseContext): void {
  // `bufferTexts` has these as text.
  const asNumbers = textBuffers(context).map(
    ({ source, value }) =>
      `${sourceLabel(source)} is ${context.printer.label(value as object, true)} [`,
  );
  draft.explanations = draft.explanations.filter(
    ({ text }) =>
      !PLAIN_STRING_DIFF.test(text) && !asNumbers.some((start) => text.startsWith(start)),
  );
  // A loop over modules, such as two versions of a library, says nothing with their label.
  draft.variables = draft.variables.filter(({ shown }) => shown !== '[module]');
  dropStartsAboveDiff(draft);
}

function dropStartsAboveDiff(draft: Failure): void {
  if (!draft.explanations.some(({ text }) => HAS_DIFF.test(text))) return;
  // Above a diff, the start of an object says nothing, and nor does the same start twice.
  const isUseless = (value: DiagramValue): boolean =>
    value.shown.endsWith('…') &&
    (!value.shown.startsWith("'") ||
      draft.values.some((other) => other !== value && other.shown === value.shown));
  draft.values = draft.values.filter((value) => !isUseless(value));
}
