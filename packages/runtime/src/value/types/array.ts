import type { ValueType } from '../type.js';

export const array: ValueType<unknown[]> = {
  kind: 'Array',
  recognises: (facts) => facts.isBuiltIn('Array'),
  elements: (list) => list,
};
