import { isListed, isMark, keysOf } from '../value/keys.js';
import type { Name } from '../value/type.js';
import { ABSENT, type Key, type Place } from './place.js';
import type { Walk } from './walk.js';

type Holder = Record<Name, unknown>;

/**
 * The hot path: two object literals, as far as they list the same keys in the same order. Engines read
 * a property fastest inside a `for…in` over its holder. `undefined` for what may be a library's object.
 */
export function compareLiterals(walk: Walk, place: Place): boolean | undefined {
  const got = place.got as Holder;
  const want = place.want as Holder;
  const wantKeys = keysOf(want);
  for (let index = 0; index < wantKeys.length; index++) {
    if (isMark(wantKeys[index]!)) return undefined;
  }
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
    if (done === 0 && !walk.rules.partial && isStub(got) && isStub(want)) {
      return walk.reject(place, 'identity');
    }
    return equal === done;
  }
  const rest = compareProperties(walk, place, keysOf(got).slice(done), wantKeys.slice(done));
  return rest && equal === done;
}

const UNKNOWN_KEY = /* @__PURE__ */ Symbol('unknown');

/** A proxy that has no keys, and a method for every name. */
function isStub(value: Holder): boolean {
  try {
    return typeof value[UNKNOWN_KEY] === 'function';
  } catch {
    return false;
  }
}

/**
 * Compares own enumerable properties. The keys may be given, to leave some out, and so may other
 * objects that hold them.
 */
export function compareProperties(
  walk: Walk,
  place: Place,
  gotKeys = keysOf(place.got),
  wantKeys = keysOf(place.want),
  got = place.got,
  want = place.want,
): boolean {
  const { partial } = walk.rules;
  let same = true;
  let shared = 0;
  walk.steps += wantKeys.length;
  for (let index = 0; index < wantKeys.length; index++) {
    const key = wantKeys[index]!;
    const inGot = key === gotKeys[index] || (partial ? key in got : isListed(got, key));
    if (inGot) shared++;
    if (compareProperty(walk, place, key, inGot, true, got, want)) continue;
    if (!walk.recording) return false;
    same = false;
  }
  if (partial || shared === gotKeys.length) return same;
  for (const key of gotKeys) {
    if (!isListed(want, key) && !compareProperty(walk, place, key, true, false, got, want))
      same = false;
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
  gotHolder = place.got,
  wantHolder = place.want,
): boolean {
  if (walk.passive && (hasGetter(gotHolder, name) || hasGetter(wantHolder, name)))
    return walk.assumeEqual();
  let got, want;
  try {
    got = inGot ? (gotHolder as Holder)[name] : ABSENT;
    want = inWant ? (wantHolder as Holder)[name] : ABSENT;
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
