import { orUndefined } from '../../base/reflect.js';
import { MASK } from '../../print/mask.js';
import { isKind } from '../../value/type-of.js';
import { type Explainer, operandValues } from './explainer.js';

/** Each try may backtrack for as long as the user's own did. */
const PATIENCE_MS = 200;

/** `RegExp.test`: what the pattern matches, or how much of the pattern does. */
export const pattern: Explainer = (term, printer) => {
  const [regExp, text] = operandValues(term);
  if (term.name !== 'test' || !isKind(regExp, 'RegExp') || typeof text !== 'string')
    return undefined;
  const { source, flags } = regExp as RegExp;
  const masked = printer.mask(text);
  const found = longestMatchingStart(source, flags, masked.text);
  if (!found) return undefined;

  const { part, match, isWhole } = found;
  // With a secret in its way, the pattern may have got further than the masked text shows.
  const reach = masked.text.slice(0, match.index + match[0].length + MASK.length);
  if (!isWhole && (term.value || reach.includes(MASK, match.index))) return undefined;
  const index = masked.originalIndex(match.index);
  const fact = `${printer.print(part)} matches ${printer.print(match[0])} at index ${index}`;
  if (term.value) return `${fact}.`;
  if (!isWhole) return `Only ${fact}.`;
  return /[gy]/.test(flags) ? `${fact}, before lastIndex.` : undefined;
};

/** The longest start of a pattern that is one itself, and matches something in the text. */
function longestMatchingStart(source: string, flags: string, text: string) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let end = source.length; end > 0 && Date.now() < deadline; end--) {
    // A copy, which leaves `lastIndex` alone.
    const part = orUndefined(() => new RegExp(source.slice(0, end), flags));
    const match = part?.exec(text);
    if (match?.[0]) return { part, match, isWhole: end === source.length };
  }
  return undefined;
}
