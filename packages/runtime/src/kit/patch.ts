import { misuse } from '../base/misuse.js';
import { isObjectOrFunction } from '../base/reflect.js';
import { show } from '../print/printer.js';
import { type Change, makeChanges } from './changes.js';
import { untilTestEnds } from './lifetime.js';

/**
 * Replaces a property until the test ends, or the result is disposed.
 *
 * @example
 * patch(Math, 'random', () => 0.5);
 */
export function patch<Target extends object, Key extends keyof Target>(
  object: Target,
  key: Key,
  value: Target[Key],
): Disposable {
  if (!isObjectOrFunction(object)) throw misuse(`patch needs an object, but got ${show(object)}.`);
  if (!/^(string|number|symbol)$/.test(typeof key)) {
    throw misuse(`patch needs the name of a property, but got ${show(key)}.`);
  }
  const change = replacement(object, typeof key === 'number' ? String(key) : key, value);
  return untilTestEnds('patch', {}, () => makeChanges('patch', show(key), [change]));
}

export function replacement(target: object, key: PropertyKey, value: unknown): Change {
  const apply = (): (() => void) => {
    const before = Object.getOwnPropertyDescriptor(target, key);
    if (before?.configurable === false) {
      // It cannot be redefined, but may take an assignment, as `process.exitCode` does.
      const old: unknown = Reflect.get(target, key);
      if (Reflect.set(target, key, value)) return () => void Reflect.set(target, key, old);
    } else {
      const enumerable = before?.enumerable ?? !(key in target);
      const after = { value, enumerable, writable: true, configurable: true };
      if (Reflect.defineProperty(target, key, after)) {
        return () => {
          if (before) Object.defineProperty(target, key, before);
          else delete (target as Record<PropertyKey, unknown>)[key];
        };
      }
    }
    throw misuse(
      `patch cannot replace ${show(key)}: it is read-only, or its object is frozen. For an export of an ES module, use the runner's module mocks.`,
    );
  };
  return { target, key, apply };
}
