// What makes two objects equal, for each kind of object.
import { compareArrays, HUGE } from './arrays.js';
import { bytesOf, firstUnequalByte } from './bytes.js';
import { compareMaps, type Entries } from './maps.js';
import { compareSets } from './members.js';
import type { Comparison } from './comparison.js';
import { compareFields, compareHidden } from './hidden.js';
import { type Kind, type Shape, shapeOf } from './kinds.js';
import { isMatcher } from './matchers.js';
import type { Place } from './place.js';
import {
  compareLiterals,
  compareProperties,
  compareProperty,
  isIndex,
  keysOf,
} from './properties.js';
import { prototypeOf } from '../base/realms.js';
import { compareInOrder, compareSequences, type List } from './sequences.js';
import { isWithin, timeOf } from './tolerance.js';

export function compareObjects(walk: Comparison, place: Place): boolean {
  const { got, want } = place;
  // Most pairs are two object literals or two arrays, and take the shortest way.
  if (isList(want)) {
    if (isList(got)) return compareSequences(walk, place, got, want);
  } else if (!walk.passive && isLiteral(want) && isLiteral(got))
    return compareLiterals(walk, place);
  return compareShapes(walk, place, shapeOf(got), shapeOf(want));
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

function compareShapes(walk: Comparison, place: Place, gotShape: Shape, shape: Shape): boolean {
  const { got, want } = place;
  if (isMatcher(want) || isMatcher(got)) return walk.match(got, want, place.parent, place.key);
  if (shape.identity !== gotShape.identity) {
    if (!walk.rules.partial || !mayStandFor(got, gotShape, want, shape)) {
      return walk.reject(place, 'class');
    }
  }
  if (shape.hasEquals) {
    const equals = (): unknown => (got as { equals(other: object): unknown }).equals(want);
    return walk.passive || !!walk.ask('equals', equals) || walk.reject(place, 'equals');
  }
  if (shape.kind === 'plain') return compareProperties(walk, place);
  if (shape.kind === 'Array') return compareArrays(walk, place, shape.identity !== 'Array');
  return compareOthers(walk, place, shape);
}

/** For `like`: a plain object describes any object, and an instance one of a subclass. */
function mayStandFor(got: object, gotShape: Shape, want: object, shape: Shape): boolean {
  if (shape.kind === 'plain') return true;
  if (shape.identity === gotShape.kind) return true;
  return Object.prototype.isPrototypeOf.call(prototypeOf(want), got);
}

function compareOthers(walk: Comparison, place: Place, shape: Shape): boolean {
  const { got, want } = place;
  const { kind } = shape;
  const withProperties = (same: boolean, ...skipped: string[]): boolean => {
    if (!same && !walk.recording) return false;
    const keys = (value: object) =>
      keysOf(value).filter((key) => !skipped.includes(key as string) && !isCharacter(kind, key));
    return compareProperties(walk, place, keys(got), keys(want)) && same;
  };
  switch (kind) {
    case 'Map':
      return withProperties(compareMaps(walk, place, got as Entries, want as Entries));
    case 'Set':
      return withProperties(compareSets(walk, place));
    case 'Error':
      return withProperties(compareErrors(walk, place), ...ERROR_PARTS, 'stack');
    case 'Date': {
      const { margins } = walk.rules;
      const same = Object.is(timeOf(got), timeOf(want));
      return withProperties(
        same || (margins && isWithin(got, want, margins)) || walk.reject(place),
      );
    }
    case 'RegExp': {
      const [a, b] = [got as RegExp, want as RegExp];
      const same = (a.source === b.source && a.flags === b.flags) || walk.reject(place);
      const index =
        a.lastIndex === b.lastIndex || walk.visit(a.lastIndex, b.lastIndex, place, 'lastIndex');
      return withProperties(same && index);
    }
    case 'boxed':
      return withProperties(Object.is(got.valueOf(), want.valueOf()) || walk.reject(place));
    case 'URL':
      return (got as URL).href === (want as URL).href || walk.reject(place);
    case 'bytes':
      if ('length' in got && walk.rules.margins) {
        return compareInOrder(walk, place, got as List, want as List);
      }
      return firstUnequalByte(bytesOf(got), bytesOf(want), 0) < 0 || walk.reject(place, 'bytes');
    case 'typed':
      return compareInOrder(walk, place, got as List, want as List);
    case 'fields':
      return compareFields(walk, place);
    case 'sealed':
      return walk.reject(place, 'identity');
    default:
      return compareHidden(walk, place, shape);
  }
}

function isCharacter(kind: Kind, key: string | symbol): boolean {
  return kind === 'boxed' && isIndex(key);
}

const ERROR_PARTS = ['name', 'message', 'cause', 'errors'];

/** These are not enumerable. The stack is left out, or no two errors would be equal. */
function compareErrors(walk: Comparison, place: Place): boolean {
  const { got, want } = place;
  const results = ERROR_PARTS.map((name) => {
    const [inGot, inWant] = [name in got, name in want];
    if (!inWant && (!inGot || walk.rules.partial)) return true;
    return compareProperty(walk, place, name, inGot, inWant);
  });
  return !results.includes(false);
}
