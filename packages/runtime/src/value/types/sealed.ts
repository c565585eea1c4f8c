import { classNames } from '../../base/reflect.js';
import type { ValueType } from '../type.js';

const NAMES = ['Promise', 'WeakMap', 'WeakSet', 'WeakRef'];

export const sealed: ValueType = {
  kind: 'sealed',
  recognises: (facts) => facts.isBuiltIn(...NAMES),
  text: (value) => `[${classNames(value).find((name) => NAMES.includes(name))}]`,
};
