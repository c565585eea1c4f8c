import { NO_KEYS, type ValueType } from '../type.js';

/** The bytes of a buffer, or of the part of one that a view shows. */
export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

export const bytes: ValueType = {
  kind: 'bytes',
  recognises: (facts) =>
    facts.isBuiltIn('ArrayBuffer', 'SharedArrayBuffer', 'DataView', 'Uint8Array'),
  bytes: bytesOf,
  countsKey: NO_KEYS,
};

export const typedArray: ValueType<Float64Array> = {
  kind: 'typed',
  recognises: (facts) => facts.isBuiltIn('TypedArray'),
  numbers: (numbers) => numbers,
  countsKey: NO_KEYS,
};
