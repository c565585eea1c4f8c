// Objects whose type gives another value to compare in their place. Its parts count as the object's
// own, so that paths, `ignore` and cycles work as they do for any other.
import { faultOfData, shapeOf } from '../value/library/data-view.js';
import { keysOf } from '../value/keys.js';
import type { ValueType } from '../value/type.js';
import { countView } from './hidden.js';
import { compareMaps } from './maps.js';
import { compareSets } from './members.js';
import type { Key, Place } from './place.js';
import { comparePart, compareProperties } from './properties.js';
import { compareSequences } from './sequences.js';
import type { Walk } from './walk.js';

const DATA: Key = { call: 'data', isAside: true };
const KEYS: Key = { call: 'keys' };

/** One side may be a real Map or Set, and so its own data. */
export function compareData(
  walk: Walk,
  place: Place,
  gotType: ValueType,
  wantType: ValueType,
): boolean {
  countView(walk, place);
  const [got, want] = [dataOf(walk, place.got, gotType), dataOf(walk, place.want, wantType)];
  const shape = shapeOf(want);
  switch (shapeOf(got) === shape && shape) {
    case 'plain':
      return compareRecords(walk, place, got as object, want as object);
    case 'Array':
      return compareSequences(walk, place, got as unknown[], want as unknown[]);
    case 'Set':
      return compareSets(walk, place, got as Set<unknown>, want as Set<unknown>);
    case 'Map': {
      const [a, b] = [got, want] as [Map<unknown, unknown>, Map<unknown, unknown>];
      if (!compareMaps(walk, place, a, b)) return false;
      if (!wantType.isOrdered) return true;
      // Under `ignore` and `like`, one may have keys that the other lacks.
      const order = (map: typeof a): unknown[] =>
        [...map.keys()].filter((key) => Object(key) === key || (a.has(key) && b.has(key)));
      return comparePart(walk, place, KEYS, order(a), order(b));
    }
    default:
      return walk.trial(got, want, place, DATA) || walk.reject(place);
  }
}

/** For `like`: a literal may name the properties of the object, and those of its data. */
export function compareWithLiteral(walk: Walk, place: Place, gotType: ValueType): boolean {
  const { got, want } = place;
  const keys = keysOf(want);
  const data = keys.every((key) => key in got) ? undefined : dataOf(walk, got, gotType);
  if (shapeOf(data) !== 'plain') return compareProperties(walk, place);
  const results = keys.map((key) =>
    compareProperties(walk, place, [], [key], key in got ? got : (data as object), want),
  );
  return !results.includes(false);
}

export function compareRecords(walk: Walk, place: Place, got: object, want: object): boolean {
  return compareProperties(walk, place, keysOf(got), keysOf(want), got, want);
}

function dataOf(walk: Walk, value: object, type: ValueType): unknown {
  if (!type.data) return value;
  const read = (): unknown => type.data?.(value);
  // Only a user's function can be at fault. What a library's throws is a difference, as a getter's is.
  if (walk.passive || !type.isUsers) return read();
  const name = 'the function given to defineType';
  const data = walk.ask(name, read);
  const fault = faultOfData(data, value);
  if (fault)
    walk.misuse(`${name} returned ${fault}. Return the data that the instance stands for.`);
  return data;
}
