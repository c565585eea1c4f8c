// Reads objects through descriptors and the platform's own methods, so that none of the user's code
// runs: no getter, no trap, no method that a class may have replaced.
import { types } from 'node:util';
import type { ValueType } from '../trace/format.js';

// Taken now, as are the methods below, since a test may replace them.
const { getOwnPropertyDescriptor, getPrototypeOf, apply } = Reflect;
const { isArray } = Array;

export const LONGEST_STRING = 2000;

export type ObjectType = ValueType | 'bytes';

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** What {@link follow} gives where only the user's code could tell. */
export const UNKNOWN = Symbol('unknown');

/** A property, own or inherited, if it is plain data. */
export function follow(holder: unknown, key: PropertyKey): unknown {
  if (!isObject(holder)) return UNKNOWN;
  for (let link: object | null = holder; link; link = getPrototypeOf(link)) {
    // Even the descriptor of a stack has it formatted, which calls the error's getters.
    if (types.isProxy(link) || (key === 'stack' && types.isNativeError(link))) return UNKNOWN;
    const descriptor = getOwnPropertyDescriptor(link, key);
    if (descriptor) return descriptor.get || descriptor.set ? UNKNOWN : descriptor.value;
  }
  return undefined;
}

export function typeOf(value: object): ObjectType {
  if (typeof value === 'function') return 'function';
  if (isArray(value)) return 'array';
  if (types.isTypedArray(value)) return types.isUint8Array(value) ? 'bytes' : 'array';
  if (types.isMap(value)) return 'map';
  if (types.isSet(value)) return 'set';
  if (types.isNativeError(value)) return 'error';
  const isSealed =
    types.isPromise(value) ||
    types.isWeakMap(value) ||
    types.isWeakSet(value) ||
    types.isGeneratorObject(value);
  return isSealed ? 'opaque' : 'object';
}

/** Of a function, or of an object's class. */
export function nameOf(value: object): string {
  if (types.isGeneratorObject(value)) return 'Generator';
  const type = typeof value === 'function' ? value : follow(getPrototypeOf(value), 'constructor');
  const name = follow(type, 'name');
  if (typeof name === 'string' && name) return name;
  return typeof value === 'function' ? '(anonymous)' : 'Object';
}

type Reader<Result = unknown> = (value: unknown) => Result;

/** Calls a getter, or a method without arguments, as this prototype has it now. */
function reader<Result>(prototype: unknown, key: PropertyKey): Reader<Result> {
  const descriptor = getOwnPropertyDescriptor(prototype as object, key);
  const method = (descriptor?.get ?? descriptor?.value) as () => Result;
  return (value) => apply(method, value, []);
}

const typedLength = reader<number>(getPrototypeOf(Uint8Array.prototype), 'length');

export function lengthOf(list: object): number {
  return isArray(list) ? list.length : typedLength(list);
}

function collectionReader(empty: Map<never, never> | Set<never>) {
  const size = reader<number>(getPrototypeOf(empty), 'size');
  const iterate = reader(getPrototypeOf(empty), 'entries');
  const next = reader<{ value: [unknown, unknown] }>(getPrototypeOf(empty.entries()), 'next');
  return (collection: object, most: number): { size: number; entries: [unknown, unknown][] } => {
    const [iterator, count, entries] = [iterate(collection), size(collection), []] as [
      unknown,
      number,
      [unknown, unknown][],
    ];
    while (entries.length < count && entries.length < most) entries.push(next(iterator).value);
    return { size: count, entries };
  };
}

/** Each gives the size of a collection, and its first entries. */
export const COLLECTIONS = {
  map: collectionReader(new Map<never, never>()),
  set: collectionReader(new Set<never>()),
};

const timeOf = reader<number>(Date.prototype, 'getTime');
const isoTextOf = reader<string>(Date.prototype, 'toISOString');
const sourceOf = reader<string>(RegExp.prototype, 'source');
const FLAGS = Object.entries({
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  y: 'sticky',
}).map(([letter, name]) => [letter, reader(RegExp.prototype, name)] as const);
/** By the name of a class whose instances hold one value that no property shows. */
const INNER_VALUES = new Map<string, Reader>([
  ['URL', reader(URL.prototype, 'href')],
  ['URLSearchParams', reader(URLSearchParams.prototype, 'toString')],
  ['DOMException', reader(DOMException.prototype, 'message')],
  ['Number', reader(Number.prototype, 'valueOf')],
  ['String', reader(String.prototype, 'valueOf')],
  ['Boolean', reader(Boolean.prototype, 'valueOf')],
]);

/** The primitive that stands beside an object's name, such as an error's message. */
export function innerOf(value: object, type: ObjectType, name: string): unknown {
  if (type === 'error' && name !== 'DOMException') {
    const message = follow(value, 'message');
    return typeof message === 'string' ? message.slice(0, LONGEST_STRING) : '';
  }
  if (name === 'Object') return undefined;
  if (types.isDate(value)) return Number.isNaN(timeOf(value)) ? 'Invalid Date' : isoTextOf(value);
  if (types.isRegExp(value))
    return `/${sourceOf(value)}/${FLAGS.map(([letter, has]) => (has(value) ? letter : '')).join('')}`;
  try {
    return INNER_VALUES.get(name)?.(value);
  } catch {
    // Another class of that name.
    return undefined;
  }
}
