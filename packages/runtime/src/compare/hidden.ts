// Instances, some of which keep their state out of sight. Two of those are compared by what they
// show, and where they show nothing, they are not equal: both looking empty proves nothing.
import { compareSequences } from './sequences.js';
import { compareMaps } from './maps.js';
import type { Comparison } from './comparison.js';
import type { Shape } from './kinds.js';
import type { Place } from './place.js';
import { comparePart, compareProperties, compareProperty, keysOf } from './properties.js';

/** Getters that make new objects, as `get negated()` does, lead on for ever. */
const DEEP = 32;
const DEEP_VIEWS = 250_000;
/** An iterable may never end. */
const ELEMENTS = 5_000_000;

export function compareHidden(walk: Comparison, place: Place, shape: Shape): boolean {
  const { got, want } = place;
  const [gotKeys, wantKeys] = [keysOf(got), keysOf(want)];
  if (shape.kind === 'host' && 'isEqualNode' in got) {
    const isEqualNode = got.isEqualNode as (other: object) => boolean;
    return isEqualNode.call(got, want) || walk.reject(place);
  }
  // The platform keeps its own state under symbols and underscores, and not all of it.
  const keys = [...gotKeys, ...wantKeys];
  const looksEmpty = shape.kind === 'host' ? !keys.some(isPublic) : keys.length === 0;
  const hides =
    shape.kind === 'private' ||
    (looksEmpty && (shape.kind === 'host' || Reflect.ownKeys(got).length > 0));
  if (!hides) return compareProperties(walk, place, gotKeys, wantKeys);
  if (walk.passive) return true;
  if (place.depth > DEEP && ++walk.deepViews > DEEP_VIEWS) {
    walk.abort('their getters keep leading to new objects');
  }

  const results = shape.getters.map((name) => compareProperty(walk, place, name, true, true));
  if (!looksEmpty) results.push(compareProperties(walk, place, gotKeys, wantKeys));
  if (Symbol.iterator in got && !('next' in got)) {
    results.push(compareSequences(walk, place, elementsOf(walk, got), elementsOf(walk, want)));
  } else if (shape.getters.length === 0 && 'toJSON' in got) {
    const [a, b] = [got, want].map((value) => (value as { toJSON(): unknown }).toJSON());
    results.push(comparePart(walk, place, { call: 'toJSON' }, a, b));
  }
  return results.length > 0 ? !results.includes(false) : walk.reject(place, 'identity');
}

export function isPublic(key: string | symbol): boolean {
  return typeof key === 'string' && !key.startsWith('_');
}

function elementsOf(walk: Comparison, iterable: object): unknown[] {
  const elements: unknown[] = [];
  for (const element of iterable as Iterable<unknown>) {
    if (elements.push(element) > ELEMENTS) walk.abort('iterating over them does not end');
  }
  return elements;
}

/** Compares `Headers` and the like as Maps, so that a diff has each name and can mask by it. */
export function compareFields(walk: Comparison, place: Place): boolean {
  return compareMaps(walk, place, fieldsOf(place.got), fieldsOf(place.want));
}

function fieldsOf(fields: object): Map<unknown, unknown> {
  const values = new Map<unknown, unknown>();
  for (const [name, value] of fields as Iterable<[string, unknown]>) {
    const earlier = values.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else values.set(name, values.has(name) ? [earlier, value] : value);
  }
  return values;
}
