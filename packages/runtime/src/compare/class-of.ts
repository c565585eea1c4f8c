// What a comparison needs to know of an object's class besides its type. No report does, which
// keeps this out of a bundle without predicates.
import { builtInName, prototypeOf } from '../base/realms.js';
import { nameOfPrototype, peek } from '../base/reflect.js';
import { extension } from '../value/extension.js';
import { hasMark } from '../value/keys.js';
import { isPlatformClass } from '../value/platform.js';
import { classChain, typeOf } from '../value/type-of.js';
import type { ValueType } from '../value/type.js';
import { plain } from '../value/types/objects.js';
import { type PrivateState, privateStateOf } from './private-state.js';

export interface ValueClass {
  type: ValueType;
  /** Two objects can be equal only if this is the same, as it is for a built-in class of any realm. */
  identity: unknown;
  hasEquals: boolean;
  /** Whether it is or extends a class of the platform. */
  isOfPlatform: boolean;
  /** That of its own classes, apart from those of the platform. */
  privateState: PrivateState | undefined;
}

/** The method of a builder, such as a query's `equals(value)`. Calling it would change the builder. */
const RETURNS_THIS = /\breturn\s+this\s*[;}]|,\s*this\s*;?\s*\}$/;

const NO_PROTOTYPE: ValueClass = {
  type: plain,
  identity: null,
  hasEquals: false,
  isOfPlatform: false,
  privateState: undefined,
};

const LITERAL: ValueClass = {
  type: plain,
  identity: 'Object',
  hasEquals: false,
  isOfPlatform: false,
  privateState: undefined,
};

/** Several for a prototype whose objects differ in type, or whose type a user has since defined. */
const known = /* @__PURE__ */ new WeakMap<
  object,
  { added: ValueType | undefined; found: ValueClass }[]
>();

export function classOf(value: object): ValueClass {
  const prototype = prototypeOf(value);
  if (prototype === null) return NO_PROTOTYPE;
  if (prototype === Object.prototype && !hasMark(value)) return LITERAL;
  const added = extension.typeOf?.(value);
  const classes = known.get(prototype) ?? [];
  for (const entry of classes) if (entry.added === added) return entry.found;
  const found = examineClass(prototype, typeOf(value), !added);
  known.set(prototype, [{ added, found }, ...classes.slice(0, 3)]);
  return found;
}

function examineClass(prototype: object, type: ValueType, isBuiltInType: boolean): ValueClass {
  const chain = classChain(prototype);
  const own = chain.filter((link) => !isPlatformClass(link));
  // Under the fake timers of Vitest, Jest and Sinon, `new Date()` makes an instance of a subclass.
  const isFakeDate = type.kind === 'Date' && nameOfPrototype(prototype) === 'ClockDate';
  const identity = isFakeDate ? 'Date' : (builtInName(prototype) ?? prototype);
  // Any other type says all that there is to say about its instances.
  const mayHide = isBuiltInType;
  return {
    type,
    identity: type.identity?.(prototype) ?? identity,
    hasEquals: decidesByEquals(prototype, chain, type),
    isOfPlatform: own.length < chain.length,
    privateState: mayHide ? privateStateOf(own) : undefined,
  };
}

function decidesByEquals(prototype: object, chain: object[], type: ValueType): boolean {
  const equals = peek(prototype, 'equals');
  // Buffer has one, but bytes make the better diff.
  if (typeof equals !== 'function' || type.kind === 'plain' || type.bytes) return false;
  if (type.overrulesEquals === 'any') return false;
  const original = chain.findLast((link) => Object.hasOwn(link, 'equals'));
  if (type.overrulesEquals && original && equals === peek(original, 'equals')) return false;
  return !RETURNS_THIS.test(Function.prototype.toString.call(equals));
}
