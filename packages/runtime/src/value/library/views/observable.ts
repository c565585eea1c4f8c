import { keysOf } from '../../keys.js';
import type { ValueType, View } from '../../type.js';
import { copyProperties } from '../data-view.js';

/** The getter that MobX puts in the place of a field. A user's own is left alone. */
const READS_FIELD = /^[^{]*\{\s*return this\[[\w$]+\]\.[\w$]+\([\w$]+\);?\s*\}$/;

/** An object that MobX has made observable, with the values of its fields. */
export function observableView(value: object, { kind }: ValueType): View | undefined {
  if (kind !== 'plain' && kind !== 'instance') return undefined;
  const symbols = Object.getOwnPropertySymbols(value);
  if (!symbols.some((key) => key.description === 'mobx administration')) return undefined;
  const keys = keysOf(value);
  const holder = copyProperties(value, keys);
  for (const key of keys) {
    const descriptor: { get?: unknown } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    if (READS_FIELD.test(String(descriptor.get))) {
      Object.defineProperty(holder, key, { value: Reflect.get(value, key) });
    }
  }
  return { holder };
}
