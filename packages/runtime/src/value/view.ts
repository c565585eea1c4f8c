// What a report may see of an object: that which its type says it holds, read without running a
// getter or an overriding method. A comparison is the user's own call, and reads more freely.
import { orUndefined, readOriginal } from '../base/reflect.js';
import { extension } from './extension.js';
import { isIndex, isListed } from './keys.js';
import { typeOf } from './type-of.js';
import type { Name, ValueType, View } from './type.js';

export type { View };

/** Listing the keys of a longer list, to find those that are no index, costs too much. */
const LONG_LIST = 1000;

/** Empty for an ordinary object, and for one that has the prototype of a type but not its contents. */
export function viewOf(value: object): View {
  const type = typeOf(value);
  return orUndefined(() => extension.viewOf?.(value, type) ?? viewAs(type, value)) ?? {};
}

function viewAs(type: ValueType, value: object): View {
  const text = type.text?.(value);
  if (text !== undefined) return { text };

  const list = type.elements?.(value) ?? type.numbers?.(value) ?? type.bytes?.(value);
  if (list) {
    const size = Array.isArray(list) ? list.length : readOriginal(list, 'length');
    return { list, size, hasInternals: !type.elements };
  }

  const collection = type.entries?.(value) ?? type.members?.(value) ?? type.fields?.(value);
  if (collection) {
    const map = collection as Map<unknown, unknown>;
    const pairs = (): Iterable<[unknown, unknown]> => readOriginal(map, 'entries').call(map);
    // Throws now for an object that only inherits from a collection.
    pairs();
    return { pairs, isSet: !!type.members, size: readOriginal(map, 'size'), hasInternals: true };
  }

  const inner = type.inner?.(value);
  return inner === undefined ? {} : { inner, hasInternals: true };
}

/** The keys of the properties to show, after what the view holds. */
export function visibleKeys(value: object, { holder, list, size = 0, hasInternals }: View): Name[] {
  if (holder) return Reflect.ownKeys(holder);
  if (list && size > LONG_LIST) return [];
  const { unlistedKeys = [] } = typeOf(value);
  return Reflect.ownKeys(value).filter((key) => {
    if (isIndex(key) && (list || hasInternals)) return false;
    // Even the descriptor of a stack has it formatted, which calls the error's getters.
    if (hasInternals && (typeof key === 'symbol' || key === 'stack')) return false;
    const isInHeading = key === 'name' || key === 'message';
    return isListed(value, key) || (!isInHeading && unlistedKeys.includes(key as string));
  });
}

/** The first `count` things that an object holds, each with the key that it is held under. */
export function partsOf(value: object, count: number): [key: unknown, part: unknown][] {
  const view = viewOf(value);
  const { list, size = 0, pairs, isSet, inner } = view;
  const parts: [unknown, unknown][] = [];
  const addProperty = (holder: object, key: PropertyKey): void => {
    parts.push([key, Object.getOwnPropertyDescriptor(holder, key)?.value]);
  };
  if (inner !== undefined) parts.push([undefined, inner]);
  for (let index = 0; list && index < Math.min(size, count); index++) addProperty(list, index);
  for (const [key, part] of take(pairs?.() ?? [], count))
    parts.push([isSet ? undefined : key, part]);
  if (view.text === undefined) {
    for (const key of visibleKeys(value, view).slice(0, count))
      addProperty(view.holder ?? value, key);
  }
  return parts.slice(0, count);
}

/** The first `count` items. */
export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}
