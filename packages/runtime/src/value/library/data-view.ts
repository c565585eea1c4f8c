import { isObject } from '../../base/realms.js';
import { keysOf } from '../keys.js';
import { typeOf } from '../type-of.js';
import type { Name, ValueType, View } from '../type.js';
import { viewOf } from '../view.js';

/** The view of an object that `data` stands for: a collection's parts become its own. */
export function viewOfData(data: unknown, owner: object, prints?: ValueType['prints']): View {
  const fault = faultOfData(data, owner);
  if (fault) throw new TypeError(fault);
  const shape = shapeOf(data);
  if (!shape) return { inner: data, holder: {}, hasInternals: true };
  const whole = data as object;
  if (shape !== 'plain') return { ...viewOf(whole), holder: {}, hasInternals: true };
  const keys = keysOf(whole).filter((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(whole, key);
    return !prints || !!descriptor?.get || prints(key, descriptor?.value);
  });
  return { holder: copyProperties(whole, keys), hasInternals: true };
}

/** Reads a Map or a Set through its own methods, and only as far as it is shown. */
export function viewOfCollection(
  collection: { size: number; entries(): Iterable<[unknown, unknown]> },
  isSet: boolean,
): View {
  return { pairs: () => collection.entries(), size: collection.size, isSet, hasInternals: true };
}

/** How data holds its parts. `undefined` for data that is taken as a whole. */
export function shapeOf(data: unknown): 'plain' | 'Array' | 'Map' | 'Set' | undefined {
  if (!isObject(data)) return undefined;
  const type = typeOf(data);
  if (type.data) return undefined;
  return (['plain', 'Array', 'Map', 'Set'] as const).find((kind) => kind === type.kind);
}

/** What is wrong with this data. Either would make all the instances of a class equal. */
export function faultOfData(data: unknown, owner: object): string | undefined {
  if (data === undefined) return 'undefined';
  const isSameType = isObject(data) && typeOf(data) === typeOf(owner);
  return isSameType ? 'an instance of the same class' : undefined;
}

/** Copies properties without reading them, so that a getter stays one. */
export function copyProperties(from: object, keys: readonly Name[], to: object = {}): object {
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(from, key);
    if (descriptor) Object.defineProperty(to, key, { ...descriptor, configurable: true });
  }
  return to;
}
