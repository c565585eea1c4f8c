// What makes two objects equal, for each way in which a type may hold values.
import { prototypeOf } from '../base/realms.js';
import { classNames, orUndefined } from '../base/reflect.js';
import { isIndex, keysOf } from '../value/keys.js';
import { isMatcher } from '../value/matchers.js';
import { type Name, NO_KEYS, type ValueType } from '../value/type.js';
import { firstUnequalByte } from './bytes.js';
import { classOf, type ValueClass } from './class-of.js';
import { compareWithMatcher } from './containing.js';
import { compareData, compareRecords, compareWithLiteral } from './data.js';
import { compareAddedState, compareHidden } from './hidden.js';
import { compareMaps, groupFields } from './maps.js';
import { compareSets } from './members.js';
import type { Place } from './place.js';
import { compareLiterals, compareProperties, compareProperty } from './properties.js';
import { compareInOrder, compareSequences } from './sequences.js';
import { allowance, isWithin, type Margins } from './tolerance.js';
import { HUGE, type List, type Walk } from './walk.js';

export function compareObjects(walk: Walk, place: Place): boolean {
  const { got, want } = place;
  // Most pairs are two object literals or two arrays, and take the shortest way.
  if (isList(want)) {
    if (isList(got)) return compareSequences(walk, place, got, want);
  } else if (!walk.passive && isLiteral(want) && isLiteral(got)) {
    const same = compareLiterals(walk, place);
    if (same !== undefined) return same;
  }
  return compareByClass(walk, place, classOf(got), classOf(want));
}

// Both look at a property first, after which the JIT knows the prototype without a call.
function isList(value: object): value is List {
  return (
    Array.isArray(value) && value.length <= HUGE && Object.getPrototypeOf(value) === Array.prototype
  );
}

function isLiteral(value: object): boolean {
  return !('asymmetricMatch' in value) && Object.getPrototypeOf(value) === Object.prototype;
}

function compareByClass(
  walk: Walk,
  place: Place,
  gotClass: ValueClass,
  wantClass: ValueClass,
): boolean {
  const { got, want } = place;
  const { type, identity, hasEquals, privateState } = wantClass;
  if (isMatcher(want) || isMatcher(got)) return compareWithMatcher(walk, place);
  if (identity !== gotClass.identity) {
    const isDescribed = walk.rules.partial && mayStandFor(place, gotClass, wantClass);
    if (!isDescribed) {
      const isLikeNode =
        type.breakDown && type === gotClass.type && classNames(got)[0] === classNames(want)[0];
      return isLikeNode ? compareAcrossWindows(walk, place, type) : walk.reject(place, 'class');
    }
  }
  const verdict = hasEquals ? askEquals(walk, place) : undefined;
  if (verdict !== undefined) return verdict;
  if (type.kind === 'sealed') return walk.reject(place, 'identity');
  if (type.kind === 'plain' && !(type.data && gotClass.type.data)) {
    const hasData = walk.rules.partial && !!gotClass.type.data;
    return hasData
      ? compareWithLiteral(walk, place, gotClass.type)
      : compareProperties(walk, place);
  }
  // In `like`, an instance of a base class that has no data says nothing of its subclass's.
  if (type.data || (gotClass.type.data && (identity === 'Map' || identity === 'Set'))) {
    const same = compareData(walk, place, gotClass.type, type);
    const keyed = type.data ? type : gotClass.type;
    return (same || walk.recording) && compareCountedKeys(walk, place, keyed) && same;
  }

  let same;
  if (type.kind === 'Array') {
    same = compareArrays(walk, place, identity !== 'Array');
  } else {
    const sameContents = compareContents(walk, place, type);
    if (sameContents === undefined && !type.countsKey) return compareHidden(walk, place, wantClass);
    if (sameContents === false && !walk.recording) return false;
    same = compareCountedKeys(walk, place, type) && sameContents !== false;
  }
  return same && (!privateState || compareAddedState(walk, place, privateState));
}

/** `undefined` where the method turns out to build something, such as a query, and to decide nothing. */
function askEquals(walk: Walk, place: Place): boolean | undefined {
  if (walk.passive) return walk.assumeEqual();
  const got = place.got as { equals(other: object): unknown };
  const answer = walk.ask('equals', () => got.equals(place.want));
  if (!answer) return walk.reject(place, 'equals');
  return answer === true || typeof answer === 'number' || undefined;
}

/** For `like`: a plain object describes any object, and an instance one of a subclass. */
function mayStandFor({ got, want }: Place, gotClass: ValueClass, wantClass: ValueClass): boolean {
  if (wantClass.type.kind === 'plain' || wantClass.identity === gotClass.type.kind) return true;
  return Object.prototype.isPrototypeOf.call(prototypeOf(want), got);
}

/** `undefined` for a type that holds nothing but properties. */
function compareContents(walk: Walk, place: Place, type: ValueType): boolean | undefined {
  const { got, want } = place;
  const { margins } = walk.rules;
  if (type.essence) {
    const same = Object.is(type.essence(got), type.essence(want));
    return same || (!!margins && isClose(place, type, margins)) || walk.reject(place);
  }
  if (type.bytes) {
    const [a, b] = [type.bytes(got), type.bytes(want)];
    if (margins && 'length' in got) return compareInOrder(walk, place, a, b);
    return firstUnequalByte(a, b, 0) < 0 || walk.reject(place, 'bytes');
  }
  if (type.elements) return compareSequences(walk, place, type.elements(got), type.elements(want));
  if (type.numbers) return compareInOrder(walk, place, type.numbers(got), type.numbers(want));
  if (type.members) return compareSets(walk, place, type.members(got), type.members(want));
  if (type.entries) return compareMaps(walk, place, type.entries(got), type.entries(want));
  if (type.fields) {
    return compareMaps(walk, place, groupFields(type.fields(got)), groupFields(type.fields(want)));
  }
  return type.isSame && (type.isSame(got, want) || rejectInDetail(walk, place, type));
}

function isClose({ got, want }: Place, type: ValueType, margins: Margins): boolean {
  const measured = type.measure?.(got, want);
  return measured
    ? measured.gap <= allowance(measured.wanted, margins)
    : isWithin(got, want, margins);
}

/**
 * Each window has its own DOM classes. That makes two nodes unequal, which is said once, for the
 * outermost pair. The diff then goes on to what else differs in them.
 */
function compareAcrossWindows(walk: Walk, place: Place, type: ValueType): boolean {
  const { got, want, parent } = place;
  for (let outer = parent; outer; outer = outer.parent) {
    if (classOf(outer.want).type === type) return !!compareContents(walk, place, type);
  }
  walk.reject(place, 'class');
  const differs = walk.recording && orUndefined(() => !type.isSame?.(got, want));
  const parts = differs && type.breakDown?.(got, want);
  if (parts) compareRecords(walk, place, ...parts);
  return false;
}

/** The verdict is in. This looks only for the best place to report it. */
function rejectInDetail(walk: Walk, place: Place, type: ValueType): false {
  const parts = walk.recording && type.breakDown?.(place.got, place.want);
  const { count } = walk;
  if (parts) compareRecords(walk, place, ...parts);
  return walk.count === count && walk.reject(place);
}

function compareCountedKeys(walk: Walk, place: Place, type: ValueType): boolean {
  if (type.countsKey === NO_KEYS) return true;
  const { got, want } = place;
  const unlisted = (type.unlistedKeys ?? []).map((name) => {
    const [inGot, inWant] = [name in got, name in want];
    if (!inWant && (!inGot || walk.rules.partial)) return true;
    return compareProperty(walk, place, name, inGot, inWant);
  });
  const same = !unlisted.includes(false);
  if (!same && !walk.recording) return false;
  const keys = (value: object): Name[] =>
    keysOf(value).filter((key) => type.countsKey?.(key) ?? true);
  return compareProperties(walk, place, keys(got), keys(want)) && same;
}

/**
 * Named properties count only in a subclass. Looking for them means listing every index as a string,
 * which costs more than all the rest of comparing a short array.
 */
function compareArrays(walk: Walk, place: Place, isSubclass: boolean): boolean {
  const got = place.got as unknown[];
  const want = place.want as unknown[];
  const byKeys = want.length > HUGE && got.length === want.length && !walk.rules.anyOrder;
  const same = byKeys || compareSequences(walk, place, got, want);
  if (!byKeys && !isSubclass) return same;
  const keys = (list: unknown[]): Name[] =>
    keysOf(list).filter((key) => (isIndex(key) ? byKeys : isSubclass));
  return compareProperties(walk, place, keys(got), keys(want)) && same;
}
