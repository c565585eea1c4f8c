/** The first offset from `from` at which the two differ or only one goes on, or -1. */
export function firstUnequalByte(got: Uint8Array, want: Uint8Array, from: number): number {
  const shared = Math.min(got.length, want.length);
  let offset = from;
  while (offset < shared && got[offset] === want[offset]) offset++;
  return offset < Math.max(got.length, want.length) ? offset : -1;
}
