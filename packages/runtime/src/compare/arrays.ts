import type { Comparison } from './comparison.js';
import type { Place } from './place.js';
import { compareProperties, isIndex, keysOf, type Name } from './properties.js';
import { compareInOrder, compareSequences } from './sequences.js';

export function compareArrays(walk: Comparison, place: Place): boolean {
  const got = place.got as unknown[];
  const want = place.want as unknown[];
  const { anyOrder, partial } = walk.rules;
  // Listing the keys of a long array is too much work for a glance.
  if (walk.passive) return compareSequences(walk, place, got, want);
  const gotKeys = keysOf(got);
  const wantKeys = keysOf(want);
  const isDense = fills(gotKeys, got.length) && fills(wantKeys, want.length);

  // By keys, which tells a hole from `undefined` and takes no time for a billion holes.
  if (!isDense && !anyOrder) {
    const fits = partial ? got.length >= want.length : got.length === want.length;
    if (!fits) walk.differ(got.length, want.length, place, 'length');
    return compareProperties(walk, place, gotKeys, wantKeys) && fits;
  }
  const same = compareSequences(walk, place, got, want);
  if (isDense && gotKeys.length === got.length && wantKeys.length === want.length) return same;
  const named = (keys: Name[]): Name[] => keys.filter((key) => !isIndex(key));
  return compareProperties(walk, place, named(gotKeys), named(wantKeys)) && same;
}

/** Whether an array with these keys has no holes. Indexes come first, in order. */
function fills(keys: Name[], length: number): boolean {
  return length === 0 || keys[length - 1] === String(length - 1);
}

export function compareTyped(walk: Comparison, place: Place): boolean {
  return compareInOrder(walk, place, place.got as number[], place.want as number[]);
}
