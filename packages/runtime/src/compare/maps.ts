import type { Comparison } from './comparison.js';
import { fingerprints } from './fingerprint.js';
import { isMatcher } from './matchers.js';
import { pairUp } from './pairing.js';
import { ABSENT, type Place } from './place.js';
import { comparePart } from './properties.js';
import { isObject } from '../base/realms.js';

export type Entries = Map<unknown, unknown>;
type Entry = [key: unknown, value: unknown];

/** A glance looks into Maps up to this size. */
const SMALL = 100;

export function compareMaps(walk: Comparison, place: Place, got: Entries, want: Entries): boolean {
  if (walk.passive && got.size !== want.size) return walk.reject(place);
  if (walk.passive && got.size > SMALL) return true;
  let same = true;
  const compareEntry = (entry: unknown, a: unknown, b: unknown): void => {
    if (b === ABSENT && walk.rules.partial) return;
    if ((same || walk.recording) && !comparePart(walk, place, { entry }, a, b)) same = false;
  };
  const gots: Entry[] = [];
  const wants: Entry[] = [];
  walk.steps += want.size;
  for (const [key, value] of want) {
    if (isObject(key) || !got.has(key)) wants.push([key, value]);
    else compareEntry(key, got.get(key), value);
  }
  for (const [key, value] of got) if (isObject(key) || !want.has(key)) gots.push([key, value]);
  if (walk.passive || gots.length + wants.length === 0 || (!same && !walk.recording)) return same;

  // No option makes two primitive keys meet, though a matcher can stand for one.
  const sameKey = (a: unknown, b: unknown): boolean =>
    ((isObject(a) && isObject(b)) || isMatcher(a) || isMatcher(b)) &&
    walk.trial(a, b, place, { call: 'keys' });
  const sameEntry = ([key, a]: Entry, [other, b]: Entry): boolean =>
    sameKey(key, other) && walk.trial(a, b, place, { entry: key });
  const { forced, found, onlyGot, onlyWant } = pairUp(
    walk,
    entryPrints(walk, place, gots, wants),
    (i, j) => sameEntry(gots[i]!, wants[j]!),
  );
  place.equal += found;
  for (const [i, j] of forced) {
    const [[key, a], [other, b]] = [gots[i]!, wants[j]!];
    if (sameKey(key, other)) {
      compareEntry(key, a, b);
    } else {
      onlyGot.push(i);
      onlyWant.push(j);
    }
  }
  for (const [key, value] of onlyGot.map((i) => gots[i]!)) compareEntry(key, value, ABSENT);
  for (const [key, value] of onlyWant.map((j) => wants[j]!)) compareEntry(key, ABSENT, value);
  return same;
}

/** By key, so that a changed value is diffed under its key. Values help where keys are alike. */
function entryPrints(walk: Comparison, place: Place, gots: Entry[], wants: Entry[]) {
  const { rules } = walk;
  const column = (index: 0 | 1) =>
    fingerprints(
      gots.map((entry) => entry[index]),
      wants.map((entry) => entry[index]),
      rules,
      walk.patternsAt(place, { call: 'keys' }),
    );
  const keys = column(0);
  const areDistinct = new Set(keys.want).size === wants.length;
  if (areDistinct || place.patterns) return keys;
  const values = column(1);
  const join = (side: 'got' | 'want'): number[] =>
    keys[side].map((print, index) => print + 3 * values[side][index]!);
  return { ...keys, got: join('got'), want: join('want') };
}
