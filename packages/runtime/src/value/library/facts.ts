import { nameOfPrototype } from '../../base/reflect.js';
import type { ClassFacts } from '../type.js';

export function hasAll(facts: ClassFacts, ...keys: PropertyKey[]): boolean {
  return keys.every((key) => facts.has(key));
}

/** Whether the class, or one that it extends, has one of these names. */
export function isNamed({ prototypes }: ClassFacts, ...names: string[]): boolean {
  return prototypes.some((link) => names.includes(nameOfPrototype(link)));
}
