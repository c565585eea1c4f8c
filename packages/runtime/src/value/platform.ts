// Tells the classes of the platform from those of users, also where they are written in JavaScript.
import { builtInName } from '../base/realms.js';
import { readOriginal } from '../base/reflect.js';
import { webClassOf } from './type-of.js';

/** Web IDL gives a class a tag that is no getter, and members that are enumerable. `class` does neither. */
export function isPlatformClass(prototype: object): boolean {
  if (builtInName(prototype)) return true;
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (typeof tag?.value !== 'string') return false;
  return Object.keys(prototype).length > 0 || !!webClassOf(prototype);
}

export function gettersOf(prototypes: readonly object[]): string[] {
  const names = prototypes.flatMap((link) =>
    Object.entries(Object.getOwnPropertyDescriptors(link))
      .filter(([, descriptor]) => 'get' in descriptor)
      .map(([key]) => key),
  );
  return [...new Set(names)];
}

/** An attribute as the platform has it. Some emulations keep it in a property of the object. */
export function attributeOf(value: object, name: string): unknown {
  const holder = value as Record<string, unknown>;
  const own = Object.getOwnPropertyDescriptor(value, name);
  if (own && 'value' in own) return own.value;
  try {
    return readOriginal(holder, name);
  } catch {
    // A wrapper that has the prototype of the platform's class, but not its contents.
    return holder[name];
  }
}
