import { isObject } from '../base/realms.js';
import { keysOf } from '../value/keys.js';
import { typeOf } from '../value/type-of.js';

/** How much a string, a built-in collection or a plain object holds. `undefined` for all else. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (!isObject(value)) return undefined;
  const type = typeOf(value);
  if (type.data && !type.isUsers && (type.kind === 'Map' || type.kind === 'Set'))
    return (value as Set<unknown>).size;
  if (type.kind === 'plain') return keysOf(value).length;
  const list = type.elements?.(value) ?? type.numbers?.(value) ?? type.bytes?.(value);
  return list?.length ?? (type.entries?.(value) ?? type.members?.(value))?.size;
}

/** Whether `omitEmpty` takes a property with this value for none. */
export function isOmitted(value: unknown): boolean {
  return value === undefined || value === null || sizeOf(value) === 0;
}
