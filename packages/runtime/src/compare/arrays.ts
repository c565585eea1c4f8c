import { isIndex, keysOf } from '../value/keys.js';
import type { Name } from '../value/type.js';
import type { Place } from './place.js';
import { compareProperties } from './properties.js';
import { compareSequences } from './sequences.js';
import { HUGE, type Walk } from './walk.js';

/**
 * Named properties count only in a subclass. Looking for them means listing every index as a string,
 * which costs more than all the rest of comparing a short array.
 */
export function compareArrays(walk: Walk, place: Place, isSubclass: boolean): boolean {
  const got = place.got as unknown[];
  const want = place.want as unknown[];
  const byKeys = want.length > HUGE && got.length === want.length && !walk.rules.anyOrder;
  const same = byKeys || compareSequences(walk, place, got, want);
  if (!byKeys && !isSubclass) return same;
  const keys = (list: unknown[]): Name[] =>
    keysOf(list).filter((key) => (isIndex(key) ? byKeys : isSubclass));
  return compareProperties(walk, place, keys(got), keys(want)) && same;
}
