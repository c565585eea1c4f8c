import { shapeOf } from './kinds.js';
import { keysOf } from './properties.js';
import { isObject } from '../base/realms.js';

/** How much a string, a built-in collection or a plain object holds. `undefined` for all else. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (!isObject(value)) return undefined;
  switch (shapeOf(value).kind) {
    case 'plain':
      return keysOf(value).length;
    case 'Array':
    case 'typed':
      return (value as unknown[]).length;
    case 'Map':
    case 'Set':
      return (value as Set<unknown>).size;
    case 'bytes':
      return (value as ArrayBuffer).byteLength;
    default:
      return undefined;
  }
}

/** Whether `omitEmpty` takes a property with this value for none. */
export function isOmitted(value: unknown): boolean {
  return value === undefined || value === null || sizeOf(value) === 0;
}
