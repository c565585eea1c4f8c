import { readOriginal } from '../../base/reflect.js';
import { NO_KEYS, type ValueType } from '../type.js';

export const url: ValueType<URL> = {
  kind: 'URL',
  recognises: (facts) => facts.isBuiltIn('URL'),
  essence: (address) => address.href,
  countsKey: NO_KEYS,
  inner: (address) => readOriginal(address, 'href'),
};
