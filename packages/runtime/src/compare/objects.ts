// What makes two objects equal, for each kind of object.
import { compareArrays, compareTyped } from './arrays.js';
import { bytesOf, firstUnequalByte } from './bytes.js';
import { compareMaps, type Entries } from './maps.js';
import { compareSets } from './members.js';
import type { Comparison } from './comparison.js';
import { compareFields, compareHidden } from './hidden.js';
import { type Kind, type Shape, shapeOf } from './kinds.js';
import type { Place } from './place.js';
import { compareProperties, compareProperty, isIndex, keysOf } from './properties.js';
import { isWithin, timeOf } from './tolerance.js';

export function compareObjects(walk: Comparison, place: Place): boolean {
  const { got, want } = place;
  const shape = shapeOf(want);
  const gotShape = shapeOf(got);
  if (shape !== gotShape && shape.identity !== gotShape.identity) {
    if (!walk.rules.partial || !mayStandFor(got, gotShape, want, shape)) {
      return walk.reject(place, 'class');
    }
  }
  if (shape.hasEquals) {
    const equals = (): unknown => (got as { equals(other: object): unknown }).equals(want);
    return walk.passive || !!walk.ask('equals', equals) || walk.reject(place, 'equals');
  }
  if (shape.kind === 'plain') return compareProperties(walk, place);
  if (shape.kind === 'Array') return compareArrays(walk, place);
  return compareOthers(walk, place, shape);
}

/** For `like`: a plain object describes any object, and an instance one of a subclass. */
function mayStandFor(got: object, gotShape: Shape, want: object, shape: Shape): boolean {
  if (shape.kind === 'plain') return true;
  if (shape.identity === gotShape.kind) return true;
  return Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(want), got);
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
      if (ArrayBuffer.isView(got) && 'length' in got && walk.rules.margins) {
        return compareTyped(walk, place);
      }
      return firstUnequalByte(bytesOf(got), bytesOf(want), 0) < 0 || walk.reject(place, 'bytes');
    case 'typed':
      return compareTyped(walk, place);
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
