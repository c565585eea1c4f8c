import { classNames, readOriginal } from '../base/reflect.js';
import { isIndex } from './keys.js';
import { NO_KEYS, type ValueType } from './type.js';
import { bytes, typedArray } from './types/binary.js';
import { date } from './types/date.js';
import { domNode } from './types/dom-node.js';
import { error } from './types/error.js';
import { hostObject, plain } from './types/objects.js';

const array: ValueType<unknown[]> = {
  kind: 'Array',
  recognises: (facts) => facts.isBuiltIn('Array'),
  elements: (list) => list,
};

const boxed: ValueType<{ valueOf(): unknown }> = {
  kind: 'boxed',
  recognises: (facts) => facts.isBuiltIn('Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
  essence: (box) => box.valueOf(),
  // A boxed string lists its characters.
  countsKey: (key) => !isIndex(key),
  inner: (box) => readOriginal(box, 'valueOf').call(box),
};

const map: ValueType<Map<unknown, unknown>> = {
  kind: 'Map',
  recognises: (facts) => facts.isBuiltIn('Map'),
  entries: (entries) => entries,
};

const set: ValueType<Set<unknown>> = {
  kind: 'Set',
  recognises: (facts) => facts.isBuiltIn('Set'),
  members: (members) => members,
};

const fields: ValueType<Iterable<[string, unknown]>> = {
  kind: 'fields',
  recognises: (facts) => facts.isBuiltIn('Headers', 'URLSearchParams', 'FormData'),
  fields: (pairs) => pairs,
  countsKey: NO_KEYS,
};

function literalOf(pattern: RegExp): string {
  return `/${readOriginal(pattern, 'source')}/${readOriginal(pattern, 'flags')}`;
}

const regExp: ValueType<RegExp> = {
  kind: 'RegExp',
  recognises: (facts) => facts.isBuiltIn('RegExp'),
  essence: literalOf,
  unlistedKeys: ['lastIndex'],
  text: literalOf,
};

const SEALED_NAMES = ['Promise', 'WeakMap', 'WeakSet', 'WeakRef'];

const sealed: ValueType = {
  kind: 'sealed',
  recognises: (facts) => facts.isBuiltIn(...SEALED_NAMES),
  text: (value) => `[${classNames(value).find((name) => SEALED_NAMES.includes(name))}]`,
};

const url: ValueType<URL> = {
  kind: 'URL',
  recognises: (facts) => facts.isBuiltIn('URL'),
  essence: (address) => address.href,
  countsKey: NO_KEYS,
  inner: (address) => readOriginal(address, 'href'),
};

/** A class has the first type that recognises it. One that none does is an `instance`. */
export const VALUE_TYPES: readonly ValueType[] = [
  plain,
  array,
  map,
  set,
  date,
  regExp,
  error,
  url,
  boxed,
  bytes,
  typedArray,
  fields,
  sealed,
  domNode,
  hostObject,
];
