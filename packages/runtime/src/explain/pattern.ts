import { print } from '../print/print.js';
import { maskText } from '../print/redact.js';
import { orUndefined, classNames } from '../base/reflect.js';
import type { Explainer } from './explainer.js';

/** `RegExp.test`: what the pattern matches, or how much of the pattern does. */
export const pattern: Explainer = ({ name, value }, [regexp, text], settings) => {
  if (name !== 'test' || classNames(regexp as object)[0] !== 'RegExp') return undefined;
  const { source, flags } = regexp as RegExp;
  const masked = maskText(text as string, settings);
  // Each try may backtrack for as long as the user's own did.
  const deadline = Date.now() + 200;
  for (let end = source.length; end > 0 && Date.now() < deadline; end--) {
    // A copy, which leaves `lastIndex` alone.
    const part = orUndefined(() => new RegExp(source.slice(0, end), flags));
    const match = part?.exec(masked);
    if (!match?.[0]) continue;
    const found = `${print(part, settings)} matches ${print(match[0], settings)} at index ${match.index}`;
    if (value) return `${found}.`;
    return end < source.length
      ? `Only ${found}.`
      : /[gy]/.test(flags) && `${found}, before lastIndex.`;
  }
  return undefined;
};
