import { readOriginal } from '../../base/reflect.js';
import type { ValueType } from '../type.js';

function literalOf(pattern: RegExp): string {
  return `/${readOriginal(pattern, 'source')}/${readOriginal(pattern, 'flags')}`;
}

export const regExp: ValueType<RegExp> = {
  kind: 'RegExp',
  recognises: (facts) => facts.isBuiltIn('RegExp'),
  essence: literalOf,
  unlistedKeys: ['lastIndex'],
  text: literalOf,
};
