import { isObject } from '../base/realms.js';
import { isMatcher } from '../value/matchers.js';
import { blankPrints, fingerprints } from './fingerprint.js';
import { compareSizes, SMALL } from './members.js';
import { pairUp } from './pairing.js';
import { ABSENT, type Place } from './place.js';
import { comparePart } from './properties.js';
import type { Walk } from './walk.js';

type Entries = ReadonlyMap<unknown, unknown>;
type Entry = [key: unknown, value: unknown];

export function compareMaps(walk: Walk, place: Place, got: Entries, want: Entries): boolean {
  if (walk.isGlance && got.size !== want.size) return walk.reject(place);
  if (walk.passive && Math.max(got.size, want.size) > SMALL)
    return compareSizes(walk, place, got.size, want.size);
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
  if (walk.isGlance || gots.length + wants.length === 0 || (!same && !walk.recording)) return same;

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
function entryPrints(walk: Walk, place: Place, gots: Entry[], wants: Entry[]) {
  if (walk.passive) return blankPrints(gots, wants);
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

/** `Headers` and the like as a Map, so that a diff has each name and can mask by it. */
export function groupFields(fields: Iterable<[unknown, unknown]>): Entries {
  const values = new Map<unknown, unknown>();
  for (const [name, value] of fields) {
    const earlier = values.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else values.set(name, values.has(name) ? [earlier, value] : value);
  }
  return values;
}
