// Jest and `vm` give code its own `Array` and `Error`. A built-in class is known here by its name.
import { lineage, peek } from './reflect.js';

/** A class, which may be abstract. */
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof value.prototype === 'object';
}

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** The source text of the class that `prototype` belongs to. */
export function classSource(prototype: object): string {
  const type = peek(prototype, 'constructor');
  const belongs = typeof type === 'function' && type.prototype === prototype;
  return belongs ? Function.prototype.toString.call(type) : '';
}

/** The name of the built-in class that `prototype` belongs to. */
export function builtInName(prototype: object): string | undefined {
  return /^function (\w+)\(\) \{\s*\[native code\]\s*\}$/.exec(classSource(prototype))?.[1];
}

export function isInstance(value: unknown, type: Class): boolean {
  if (value === null || value === undefined) return false;
  const boxed = Object(value) as object;
  if (value instanceof type || boxed instanceof type) return true;
  const name = builtInName(type.prototype as object);
  return !!name && lineage(boxed).some((link) => builtInName(link) === name);
}

/** Functions do not count: they are compared by identity, like primitives. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
