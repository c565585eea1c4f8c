import { readOriginal } from '../../base/reflect.js';
import { isIndex } from '../keys.js';
import type { ValueType } from '../type.js';

export const boxed: ValueType<{ valueOf(): unknown }> = {
  kind: 'boxed',
  recognises: (facts) => facts.isBuiltIn('Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
  essence: (box) => box.valueOf(),
  // A boxed string lists its characters.
  countsKey: (key) => !isIndex(key),
  inner: (box) => readOriginal(box, 'valueOf').call(box),
};
