// The matchers of Vitest and Jest that hold other values, such as `objectContaining`. Left to themselves
// they compare those loosely, so that any two Maps are equal, and do not say which part differs.
import { isObject } from '../base/realms.js';
import { keysOf } from '../value/keys.js';
import { isMatcher, isRunnerMatcher, type RunnerMatcher } from '../value/matchers.js';
import { isKind } from '../value/type-of.js';
import type { Place } from './place.js';
import { compareProperty } from './properties.js';
import type { Walk } from './walk.js';

type Holder = Record<PropertyKey, unknown>;

/** For two objects of which one is a matcher. */
export function compareWithMatcher(walk: Walk, place: Place): boolean {
  const { got, want, parent, key } = place;
  const [matcher, value] = isMatcher(want) ? [want, got] : [got, want];
  const sort = isRunnerMatcher(matcher) && !isMatcher(value) && sortOf(matcher, value);
  if (!sort) return walk.match(got, want, parent, key);
  if (walk.rules.partial) return walk.visitExactly(place);

  const { sample, inverse } = matcher;
  // Vitest takes an array for an object here, and Jest does not.
  const isDisputed = sort === 'ObjectContaining' && Array.isArray(value);
  if (isDisputed && !walk.match(got, want, parent, key)) return false;
  if (sort === 'ObjectContaining' && matcher === want && !inverse) {
    const keys = keysOf(sample as object);
    // Where it has none of them, the two say more as wholes.
    if (keys.some((name) => name in got)) {
      const fits = (name: string | symbol): boolean =>
        compareProperty(walk, place, name, name in got, true, got, sample as object);
      return walk.recording ? !keys.map(fits).includes(false) : keys.every(fits);
    }
  }
  if (walk.passive) return walk.assumeEqual();
  return holds(walk, place, sort, sample, value) !== !!inverse || walk.reject(place);
}

type Sort = 'ObjectContaining' | 'ArrayContaining' | 'ArrayOf' | 'toBeOneOf';

/** `undefined` leaves it to the matcher, as for arguments that it will reject. */
function sortOf(matcher: RunnerMatcher, value: object): Sort | undefined {
  const name = matcher.toString().replace(/Not|^not\./, '');
  switch (name) {
    case 'ObjectContaining':
      return isObject(matcher.sample) ? name : undefined;
    case 'ArrayContaining':
      return Array.isArray(value) && Array.isArray(matcher.sample) ? name : undefined;
    case 'ArrayOf':
      return Array.isArray(value) ? name : undefined;
    case 'toBeOneOf':
      return choicesOf(matcher.sample).length > 0 ? name : undefined;
    default:
      return undefined;
  }
}

/** The sample of `toBeOneOf` is the list of its arguments. */
function choicesOf(sample: unknown): unknown[] {
  const choices: unknown = Array.isArray(sample) && sample[0];
  return isKind(choices, 'Array', 'Set') ? [...(choices as Iterable<unknown>)] : [];
}

function holds(walk: Walk, place: Place, sort: Sort, sample: unknown, value: object): boolean {
  if (sort === 'ObjectContaining') {
    const [whole, part] = [value as Holder, sample as Holder];
    return keysOf(part).every(
      (key) => key in whole && walk.trial(whole[key], part[key], place, key),
    );
  }
  if (sort === 'toBeOneOf') {
    return choicesOf(sample).some((choice) => walk.trial(value, choice, place.parent, place.key));
  }
  const list = value as unknown[];
  const isLike = (wanted: unknown) => (element: unknown, index: number) =>
    walk.trial(element, wanted, place, index);
  if (sort === 'ArrayOf') return list.every(isLike(sample));
  return (sample as unknown[]).every((wanted) => list.some(isLike(wanted)));
}
