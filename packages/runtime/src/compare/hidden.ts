// Instances, some of which keep their state out of sight. Two of those are compared by what they
// show, and where they show nothing, they are not equal: both looking empty proves nothing.
import { isPublic, keysOf } from '../value/keys.js';
import type { ValueClass } from './class-of.js';
import type { Place } from './place.js';
import { comparePart, compareProperties, compareProperty } from './properties.js';
import { compareSequences } from './sequences.js';
import type { Walk } from './walk.js';

/** Getters that make new objects, as `get negated()` does, lead on for ever. */
const DEEP = 32;
const DEEP_VIEWS = 250_000;
/** An iterable may never end. */
const ELEMENTS = 5_000_000;

export function compareHidden(
  walk: Walk,
  place: Place,
  { type, hasPrivateState, getters }: ValueClass,
): boolean {
  const { got, want } = place;
  const [gotKeys, wantKeys] = [keysOf(got), keysOf(want)];
  const keys = [...gotKeys, ...wantKeys];
  const looksEmpty = type.kind === 'host' ? !keys.some(isPublic) : keys.length === 0;
  const hides =
    hasPrivateState || (looksEmpty && (type.kind === 'host' || Reflect.ownKeys(got).length > 0));
  if (!hides) return compareProperties(walk, place, gotKeys, wantKeys);
  if (walk.passive) return walk.assumeEqual();
  if (place.depth > DEEP && ++walk.deepViews > DEEP_VIEWS) {
    walk.abort('their getters keep leading to new objects');
  }

  const results = getters.map((name) => compareProperty(walk, place, name, true, true));
  if (!looksEmpty) results.push(compareProperties(walk, place, gotKeys, wantKeys));
  if (Symbol.iterator in got && !('next' in got)) {
    results.push(compareSequences(walk, place, elementsOf(walk, got), elementsOf(walk, want)));
  } else if (getters.length === 0 && 'toJSON' in got) {
    const [a, b] = [got, want].map((value) => (value as { toJSON(): unknown }).toJSON());
    results.push(comparePart(walk, place, { call: 'toJSON' }, a, b));
  }
  return results.length > 0 ? !results.includes(false) : walk.reject(place, 'identity');
}

function elementsOf(walk: Walk, iterable: object): unknown[] {
  const elements: unknown[] = [];
  for (const element of iterable as Iterable<unknown>) {
    if (elements.push(element) > ELEMENTS) walk.abort('iterating over them does not end');
  }
  return elements;
}
