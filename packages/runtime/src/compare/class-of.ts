// What a comparison needs to know of an object's class besides its type. No report does, which
// keeps this out of a bundle without predicates.
import { builtInName, classSource, prototypeOf } from '../base/realms.js';
import { nameOfPrototype, peek } from '../base/reflect.js';
import { classChain, typeOf } from '../value/type-of.js';
import type { ValueType } from '../value/type.js';
import { plain } from '../value/types/objects.js';

export interface ValueClass {
  type: ValueType;
  /** Two objects can be equal only if this is the same, as it is for a built-in class of any realm. */
  identity: unknown;
  hasEquals: boolean;
  hasPrivateState: boolean;
  /** The public getters of a class with private state. */
  getters: string[];
}

/** `this.#name`, or the WeakMap that compilers and older code use in its place. */
const PRIVATE_STATE = /\.#[\p{ID_Start}_$]|(\.[gs]et|[pP]rivate\w+)\)?\(([\w$]+, ?)?this ?[,)]/u;

const NO_PROTOTYPE: ValueClass = {
  type: plain,
  identity: null,
  hasEquals: false,
  hasPrivateState: false,
  getters: [],
};
const known = /* @__PURE__ */ new WeakMap<object, ValueClass>();

export function classOf(value: object): ValueClass {
  const prototype = prototypeOf(value);
  if (prototype === null) return NO_PROTOTYPE;
  let found = known.get(prototype);
  if (!found) known.set(prototype, (found = examineClass(prototype, typeOf(value))));
  return found;
}

function examineClass(prototype: object, type: ValueType): ValueClass {
  const chain = classChain(prototype);
  const hasPrivateState =
    type.kind === 'instance' && chain.some((link) => PRIVATE_STATE.test(classSource(link)));
  // Under the fake timers of Vitest, Jest and Sinon, `new Date()` makes an instance of a subclass.
  const isFakeDate = type.kind === 'Date' && nameOfPrototype(prototype) === 'ClockDate';
  return {
    type,
    identity: isFakeDate ? 'Date' : (builtInName(prototype) ?? prototype),
    // Buffer has one, but bytes make the better diff.
    hasEquals:
      type.kind !== 'plain' && !type.bytes && typeof peek(prototype, 'equals') === 'function',
    hasPrivateState,
    getters: hasPrivateState ? gettersOf(chain) : [],
  };
}

function gettersOf(prototypes: readonly object[]): string[] {
  const names = prototypes.flatMap((link) =>
    Object.entries(Object.getOwnPropertyDescriptors(link))
      .filter(([, descriptor]) => 'get' in descriptor)
      .map(([key]) => key),
  );
  return [...new Set(names)];
}
