// Cuts from a draft what does not help, to make room for causes.
import type { DiagramValue, Failure } from '../../model/failure.js';
import { sourceLabel } from '../../print/source-label.js';
import { flatten } from '../../site/term.js';
import { textBuffers } from './buffer-texts.js';
import { isEnvironmentOrModule } from './not-data.js';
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
  draft.values = draft.values.map((value) => withoutSurroundings(value, context));
  dropStartsAboveDiff(draft);
}

/** A label in place of the dump of a module, a schema or the environment. */
function withoutSurroundings(shown: DiagramValue, { site, printer }: CauseContext): DiagramValue {
  if (!shown.shown.includes('\n')) return shown;
  const { value } =
    flatten(site.roots).find(
      ({ anchor, source }) => anchor === shown.at && source === shown.source,
    ) ?? {};
  if (!isEnvironmentOrModule(value)) return shown;
  return { ...shown, shown: printer.label(value as object, false) ?? 'Object', remark: true };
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
