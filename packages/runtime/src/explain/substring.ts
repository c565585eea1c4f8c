import { diffStrings } from '../diff/strings.js';
import { maskText } from '../print/redact.js';
import type { Explainer } from './explainer.js';

/** `includes`, `startsWith` and `endsWith` on a string: the part that came nearest. */
export const substring: Explainer = ({ name, value }, [whole, part, position], settings) => {
  if (!/^(includes|startsWith|endsWith)$/.test(name) || position) return undefined;
  if (typeof whole !== 'string' || typeof part !== 'string') return undefined;
  if (value) return name === 'includes' && `It is at index ${whole.indexOf(part)}.`;
  // Masked first: a slice may lack what marks a secret as one.
  const text = maskText(whole, settings);
  let at = name === 'endsWith' ? Math.max(0, text.length - part.length) : 0;
  if (name === 'includes') {
    let length = Math.min(part.length, 200);
    const lower = text.toLowerCase();
    while ((at = lower.indexOf(part.slice(0, length).toLowerCase())) < 0) length--;
    // A letter or two in common is chance.
    if (length < 3) return undefined;
  }
  return `The nearest part is at index ${at} (- got, + want):\n${diffStrings(text.slice(at, at + part.length), part, settings)}`;
};
