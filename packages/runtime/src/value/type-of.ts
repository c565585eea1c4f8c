// What an object is. It is worked out once for each prototype.
import { builtInName, isObject, prototypeOf } from '../base/realms.js';
import { lineage, peek } from '../base/reflect.js';
import { extension } from './extension.js';
import type { ClassFacts, Kind, ValueType } from './type.js';
import { VALUE_TYPES } from './types.js';
import { instance, plain } from './types/objects.js';

const known = /* @__PURE__ */ new WeakMap<object, ValueType>();

export function typeOf(value: object): ValueType {
  return extension.typeOf?.(value) ?? builtInTypeOf(value);
}

/** The type that an object has when no library's and no user's type is known. */
export function builtInTypeOf(value: object): ValueType {
  const prototype = prototypeOf(value);
  if (prototype === null) return plain;
  let type = known.get(prototype);
  if (!type) {
    const facts = factsOf(prototype);
    type = VALUE_TYPES.find((candidate) => candidate.recognises(facts)) ?? instance;
    known.set(prototype, type);
  }
  return type;
}

export function isKind(value: unknown, ...kinds: Kind[]): boolean {
  return isObject(value) && kinds.includes(typeOf(value).kind);
}

/** A prototype and those above it, without `Object.prototype`. */
export function classChain(prototype: object): object[] {
  return lineage(prototype).filter((link) => builtInName(link) !== 'Object');
}

export function factsOf(prototype: object): ClassFacts {
  const prototypes = classChain(prototype);
  const builtIns = prototypes.map((link) => builtInName(link) ?? webClassOf(link));
  return {
    prototypes,
    isBuiltIn: (...names) => names.some((name) => builtIns.includes(name)),
    has: (key) => prototypes.some((link) => Object.hasOwn(link, key)),
  };
}

/** Node writes the web's classes in JavaScript, so only their tags tell. */
export function webClassOf(prototype: object): string | undefined {
  const tag = peek(prototype, Symbol.toStringTag);
  return ['URL', 'URLSearchParams', 'Headers', 'FormData'].find((name) => name === tag);
}
