import { isRunnerMatcher, isSinonMatcher } from '../../matchers.js';
import type { View } from '../../type.js';
import { viewOfData } from '../data-view.js';

/** A matcher as what it stands for, as in `ObjectContaining { id: 7 }`. */
export function matcherView(value: object): View | undefined {
  if (isSinonMatcher(value)) return { text: value.message };
  if (!isRunnerMatcher(value)) return undefined;
  if (value.toAsymmetricMatcher) return { text: value.toAsymmetricMatcher() };
  return { ...viewOfData(value.sample, value), name: value.toString() };
}
