import type { Comparison } from './comparison.js';
import { ABSENT, type Key, type Place } from './place.js';

export type Name = string | symbol;
type Holder = Record<Name, unknown>;

/** Own enumerable keys, symbols included. */
export function keysOf(value: object): Name[] {
  const keys: Name[] = Object.keys(value);
  const symbols = Object.getOwnPropertySymbols(value);
  return symbols.length === 0 ? keys : [...keys, ...symbols.filter((key) => isListed(value, key))];
}

export function isIndex(key: Name | undefined): key is string {
  return typeof key === 'string' && /^(0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;
}

/** Compares own enumerable properties. The keys may be given, to leave some out. */
export function compareProperties(
  walk: Comparison,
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
  walk: Comparison,
  place: Place,
  name: Name,
  inGot: boolean,
  inWant: boolean,
): boolean {
  if (walk.passive && (hasGetter(place.got, name) || hasGetter(place.want, name))) return true;
  let got, want;
  try {
    got = inGot ? (place.got as Holder)[name] : ABSENT;
    want = inWant ? (place.want as Holder)[name] : ABSENT;
  } catch (error) {
    return walk.isIgnored(place, name) || walk.differ(error, undefined, place, name, 'unreadable');
  }
  return comparePart(walk, place, name, got, want);
}

export function comparePart(
  walk: Comparison,
  place: Place,
  key: Key,
  got: unknown,
  want: unknown,
): boolean {
  if (!walk.visit(got, want, place, key)) return false;
  place.equal++;
  return true;
}

export function isListed(holder: object, key: Name): boolean {
  return Object.prototype.propertyIsEnumerable.call(holder, key);
}

export function hasGetter(holder: object, key: PropertyKey): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  return descriptor ? !('value' in descriptor) : key in holder;
}
