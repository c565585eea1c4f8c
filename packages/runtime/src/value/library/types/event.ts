import { nameOfPrototype } from '../../../base/reflect.js';
import { isPublic } from '../../keys.js';
import { attributeOf, gettersOf, isPlatformClass } from '../../platform.js';
import { classChain } from '../../type-of.js';
import type { Name, ValueType } from '../../type.js';
import { hasAll } from '../facts.js';

/** When and where it was dispatched, so that an event that was can equal one that is wanted. */
const CIRCUMSTANCES: Name[] = [
  'timeStamp',
  'isTrusted',
  'target',
  'currentTarget',
  'srcElement',
  'eventPhase',
  'cancelBubble',
  'returnValue',
  'view',
];

/** The platform's also in an emulation whose classes look like a user's. */
const STANDARD = ['Event', 'CustomEvent', 'MessageEvent'];

function isStandard(prototype: object): boolean {
  return isPlatformClass(prototype) || STANDARD.includes(nameOfPrototype(prototype));
}

function counts(key: Name): boolean {
  return isPublic(key) && !CIRCUMSTANCES.includes(key) && !/^[A-Z_]+$/.test(key as string);
}

export const event: ValueType = {
  kind: 'host',
  recognises: (facts) => hasAll(facts, 'type', 'composedPath', 'stopImmediatePropagation'),
  data(value) {
    const chain = classChain(Object.getPrototypeOf(value) as object);
    const ofPlatform = ['type', ...gettersOf(chain.filter(isStandard))];
    const data = {};
    for (const name of new Set(['type', ...gettersOf(chain).filter(counts)])) {
      const descriptor = ofPlatform.includes(name)
        ? { value: attributeOf(value, name) }
        : { get: (): unknown => Reflect.get(value, name) };
      Object.defineProperty(data, name, { ...descriptor, enumerable: true, configurable: true });
    }
    return data;
  },
  countsKey: counts,
  prints: (key, part) => !!part || (key === 'detail' && part !== null),
};
