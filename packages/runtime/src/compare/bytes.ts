/** The bytes of a buffer, or of the part of one that a view shows. */
export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** The first offset from `from` at which the two differ or only one goes on, or -1. */
export function firstUnequalByte(got: Uint8Array, want: Uint8Array, from: number): number {
  const shared = Math.min(got.length, want.length);
  let offset = from;
  while (offset < shared && got[offset] === want[offset]) offset++;
  return offset < Math.max(got.length, want.length) ? offset : -1;
}
