import { isMatcher } from '../compare/matchers.js';
import { escapeText } from '../print/escape.js';
import { printBrief } from '../print/print.js';
import { peek } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';

/** What a matcher stands for, or `undefined` for any other value. */
export function matcherText(value: unknown, settings: Settings): string | undefined {
  try {
    if (!isMatcher(value)) return undefined;
    const { toAsymmetricMatcher } = value as { toAsymmetricMatcher?: () => string };
    if (toAsymmetricMatcher) return escapeText(toAsymmetricMatcher.call(value));
    // Vitest's and Jest's have a name from `toString`, and their argument as `sample`.
    const sample = peek(value, 'sample');
    if (sample === undefined) return undefined;
    const name = escapeText((value as { toString(): string }).toString());
    return `${name} ${printBrief(sample, settings, settings.width / 2)}`;
  } catch {
    return undefined;
  }
}
