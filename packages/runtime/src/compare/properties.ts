import { isListed, keysOf } from '../value/keys.js';
import type { Name } from '../value/type.js';
import { ABSENT, type Key, type Place } from './place.js';
import type { Walk } from './walk.js';

type Holder = Record<Name, unknown>;

/**
 * The hot path: two object literals, as far as they list the same keys in the same order. Engines read
 * a property fastest inside a `for…in` over its holder.
 */
export function compareLiterals(walk: Walk, place: Place): boolean {
  const got = place.got as Holder;
  const want = place.want as Holder;
  const wantKeys = keysOf(want);
  let done = 0;
  let equal = 0;
  let inStep = true;
  for (const key in got) {
    inStep = key === wantKeys[done] && Object.prototype.hasOwnProperty.call(got, key);
    if (!inStep) break;
    done++;
    let a, b;
    try {
      a = got[key];
      b = want[key];
    } catch (error) {
      if (walk.unreadable(error, place, key)) equal++;
      continue;
    }
    if (walk.visit(a, b, place, key)) equal++;
    else if (!walk.recording) return false;
  }
  walk.steps += done;
  place.equal = equal;
  if (inStep && done === wantKeys.length && Object.getOwnPropertySymbols(got).length === 0) {
    return equal === done;
  }
  const rest = compareProperties(walk, place, keysOf(got).slice(done), wantKeys.slice(done));
  return rest && equal === done;
}

/** Compares own enumerable properties. The keys may be given, to leave some out. */
export function compareProperties(
  walk: Walk,
  place: Place,
  gotKeys = keysOf(place.got),
  wantKeys = keysOf(place.want),
): boolean {
  const { got, want } = place;
  const { partial } = walk.rules;
  let same = true;
  let shared = 0;
  walk.steps += wantKeys.length;
  for (let index = 0; index < wantKeys.length; index++) {
    const key = wantKeys[index]!;
    const inGot = key === gotKeys[index] || (partial ? key in got : isListed(got, key));
    if (inGot) shared++;
    if (compareProperty(walk, place, key, inGot, true)) continue;
    if (!walk.recording) return false;
    same = false;
  }
  if (partial || shared === gotKeys.length) return same;
  for (const key of gotKeys) {
    if (!isListed(want, key) && !compareProperty(walk, place, key, true, false)) same = false;
  }
  return same;
}

/** Reads a property once on each side that has it, and compares the two. */
export function compareProperty(
  walk: Walk,
  place: Place,
  name: Name,
  inGot: boolean,
  inWant: boolean,
): boolean {
  if (walk.passive && (hasGetter(place.got, name) || hasGetter(place.want, name)))
    return walk.assumeEqual();
  let got, want;
  try {
    got = inGot ? (place.got as Holder)[name] : ABSENT;
    want = inWant ? (place.want as Holder)[name] : ABSENT;
  } catch (error) {
    return walk.unreadable(error, place, name);
  }
  return comparePart(walk, place, name, got, want);
}

export function comparePart(
  walk: Walk,
  place: Place,
  key: Key,
  got: unknown,
  want: unknown,
): boolean {
  if (!walk.visit(got, want, place, key)) return false;
  place.equal++;
  return true;
}

export function hasGetter(holder: object, key: PropertyKey): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  return descriptor ? !('value' in descriptor) : key in holder;
}
