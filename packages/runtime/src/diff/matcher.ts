import { peek } from '../base/reflect.js';
import type { Printer } from '../model/printer.js';
import { CONDITION, isMatcher } from '../value/matchers.js';

/** What a matcher stands for, or `undefined` for any other value. */
export function matcherText(value: unknown, printer: Printer): string | undefined {
  try {
    if (!isMatcher(value)) return undefined;
    // Only in a test's report: the text of `difference` must not depend on the transform.
    const condition = printer.settings.causes && peek(value, CONDITION);
    if (typeof condition === 'string') return printer.words(`where(${condition})`);
    const { toAsymmetricMatcher } = value as { toAsymmetricMatcher?: () => string };
    if (toAsymmetricMatcher) return printer.words(toAsymmetricMatcher.call(value));
    // Vitest's and Jest's have a name from `toString`, and their argument as `sample`.
    const sample = peek(value, 'sample');
    if (sample === undefined) return undefined;
    const name = printer.words((value as { toString(): string }).toString());
    return `${name} ${printer.brief(sample, printer.settings.width / 2)}`;
  } catch {
    return undefined;
  }
}
