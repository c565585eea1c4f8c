// Instances, some of which keep their state out of sight. Two of those are compared by what they
// show, and are not equal where that is not all: looking alike then proves nothing.
import { isObject } from '../base/realms.js';
import { isPublic, keysOf } from '../value/keys.js';
import { isKind } from '../value/type-of.js';
import type { ValueClass } from './class-of.js';
import type { Place } from './place.js';
import type { PrivateState, Remainder } from './private-state.js';
import { comparePart, compareProperties } from './properties.js';
import { compareSequences } from './sequences.js';
import type { Walk } from './walk.js';

/** Getters that make new objects, as `get negated()` does, lead on for ever. */
const DEEP = 32;
const DEEP_VIEWS = 250_000;
/** An iterable may never end. */
const ELEMENTS = 5_000_000;

/** For an instance whose type knows of nothing but its properties. */
export function compareHidden(walk: Walk, place: Place, valueClass: ValueClass): boolean {
  const { got, want } = place;
  const [gotKeys, wantKeys] = [keysOf(got), keysOf(want)];
  const keys = [...gotKeys, ...wantKeys];
  const { type, isOfPlatform, privateState } = valueClass;
  // A native class without a tag, such as one of Node's handles, is the platform's too.
  const isHost = isOfPlatform || (type.kind === 'host' && !privateState);
  const looksEmpty = isHost ? !keys.some(isPublic) : keys.length === 0;
  // The getters of a subclass say nothing of what the platform's class holds.
  const state = isHost && looksEmpty ? undefined : privateState;
  const hides = state || (looksEmpty && (isHost || Reflect.ownKeys(got).length > 0));
  if (!hides) return compareProperties(walk, place, gotKeys, wantKeys);
  if (walk.passive) return walk.assumeEqual();
  countView(walk, place);

  const { getters = [] } = state ?? {};
  const { results, values } = compareGetters(walk, place, getters);
  const { methods, unseen } = state?.remainderAfter(values) ?? { methods: [], unseen: [] };
  if (!looksEmpty) results.push(compareProperties(walk, place, gotKeys, wantKeys));
  let uncalled = methods;
  if (Symbol.iterator in got && !('next' in got)) {
    results.push(compareElements(walk, place));
  } else if (getters.length === 0 && 'toJSON' in got) {
    const [a, b] = [call(got, 'toJSON'), call(want, 'toJSON')];
    results.push(comparePart(walk, place, { call: 'toJSON' }, a, b));
    uncalled = methods.filter((name) => name !== 'toJSON');
  }
  if (results.length + uncalled.length === 0)
    return walk.reject(place, state ? { unseen: unseen.join(', ') || 'their state' } : 'identity');
  return !results.includes(false) && compareRest(walk, place, { methods: uncalled, unseen });
}

/** For the private state of a subclass of Error, Map or the like, whose other parts are equal. */
export function compareAddedState(walk: Walk, place: Place, state: PrivateState): boolean {
  if (walk.passive) return walk.assumeEqual();
  countView(walk, place);
  const { results, values } = compareGetters(walk, place, state.getters, 'stack');
  if (state.iterates) results.push(compareElements(walk, place));
  return !results.includes(false) && compareRest(walk, place, state.remainderAfter(values));
}

/** Reads each getter once on each side. `values` are those of got. */
function compareGetters(
  walk: Walk,
  place: Place,
  getters: string[],
  except?: string,
): { results: boolean[]; values: unknown[] } {
  const values: unknown[] = [];
  const results = getters.map((name, at) => {
    if (name === except) return true;
    let wanted;
    try {
      values[at] = Reflect.get(place.got, name);
      wanted = Reflect.get(place.want, name) as unknown;
    } catch (error) {
      return walk.unreadable(error, place, name);
    }
    return comparePart(walk, place, name, values[at], wanted);
  });
  return { results, values };
}

/** Comes last, and only for two that are equal so far, or a diff would say things twice. */
function compareRest(walk: Walk, place: Place, { methods, unseen }: Remainder): boolean {
  for (const name of methods) {
    const [a, b] = [call(place.got, name), call(place.want, name)];
    if (!comparePart(walk, place, { call: name, isAside: true }, a, b)) return false;
  }
  // `like` does not claim to have seen everything.
  if (unseen.length === 0 || walk.rules.partial) return true;
  return walk.reject(place, { unseen: unseen.join(', ') });
}

function call(instance: object, name: string): unknown {
  const answer = (instance as Record<string, () => unknown>)[name]!();
  // With the stack, no two errors would be equal.
  const hasStack = isKind(instance, 'Error') && isObject(answer) && 'stack' in answer;
  return hasStack && name === 'toJSON' ? { ...answer, stack: undefined } : answer;
}

/** Ends a walk through objects that are made as they are read. */
export function countView(walk: Walk, place: Place): void {
  if (place.depth > DEEP && ++walk.deepViews > DEEP_VIEWS) {
    walk.abort('their getters keep leading to new objects');
  }
}

function compareElements(walk: Walk, place: Place): boolean {
  return compareSequences(walk, place, elementsOf(walk, place.got), elementsOf(walk, place.want));
}

function elementsOf(walk: Walk, iterable: object): unknown[] {
  const elements: unknown[] = [];
  for (const element of iterable as Iterable<unknown>) {
    if (elements.push(element) > ELEMENTS) walk.abort('iterating over them does not end');
  }
  return elements;
}
