import { legendOf } from '../../diff/signs.js';
import { diffStrings } from '../../diff/strings.js';
import { type Explainer, operandValues } from './explainer.js';

/** A letter or two in common is chance. */
const SHORTEST_MATCH = 3;
const LONGEST_MATCH = 200;

/** `includes`, `startsWith` and `endsWith` on a string: the part that came nearest. */
export const substring: Explainer = (term, printer) => {
  const { name } = term;
  const [whole, part, position] = operandValues(term);
  if (!['includes', 'startsWith', 'endsWith'].includes(name) || position) return undefined;
  if (typeof whole !== 'string' || typeof part !== 'string') return undefined;
  if (term.value) return name === 'includes' ? `It is at index ${whole.indexOf(part)}.` : undefined;

  // Masked first: a slice may lack what marks a secret as one.
  const masked = printer.mask(whole);
  const wanted = printer.mask(part).text;
  const elsewhere = name === 'includes' ? -1 : masked.text.indexOf(wanted);
  if (elsewhere >= 0 && wanted.length >= SHORTEST_MATCH) {
    const index = name === 'startsWith' ? elsewhere : masked.text.lastIndexOf(wanted);
    const end = name === 'startsWith' ? 'start' : 'end';
    return `It is at index ${masked.originalIndex(index)}, not at the ${end}.`;
  }
  const at = nearestIndex(name, masked.text, wanted);
  if (at === undefined) return undefined;
  const diff = diffStrings(masked.text.slice(at, at + wanted.length), wanted, printer);
  const title =
    name === 'includes'
      ? `The nearest part is at index ${masked.originalIndex(at)}`
      : `It ${name === 'startsWith' ? 'starts' : 'ends'} differently`;
  return `${title} ${legendOf(printer.settings)}:\n${diff}`;
};

/** For `includes`, where the longest start of `part` is, in any case. */
function nearestIndex(method: string, text: string, part: string): number | undefined {
  if (method === 'startsWith') return 0;
  if (method === 'endsWith') return Math.max(0, text.length - part.length);
  const lower = text.toLowerCase();
  for (let length = Math.min(part.length, LONGEST_MATCH); length >= SHORTEST_MATCH; length--) {
    const at = lower.indexOf(part.slice(0, length).toLowerCase());
    if (at >= 0) return at;
  }
  return undefined;
}
