import { align } from './alignment.js';
import { compareMembers } from './members.js';
import { ABSENT, type Place } from './place.js';
import { comparePart, hasGetter } from './properties.js';
import { HUGE, type List, type Walk } from './walk.js';

export function compareSequences(walk: Walk, place: Place, got: List, want: List): boolean {
  if (walk.rules.anyOrder)
    return compareMembers(walk, place, Array.from(got), Array.from(want), true);
  if (walk.rules.partial && got.length !== want.length) return findInOrder(walk, place, got, want);
  return compareInOrder(walk, place, got, want);
}

export function compareInOrder(walk: Walk, place: Place, got: List, want: List): boolean {
  const { length } = want;
  if (walk.passive || got.length !== length) return compareFrom(walk, place, got, want, 0);
  // The hot path, as far as the first difference.
  const before = walk.count;
  let i = 0;
  while (i < length && walk.visit(elementAt(got, i), elementAt(want, i), place, i)) i++;
  walk.steps += i;
  place.equal += i;
  return i === length || compareFrom(walk, place, got, want, i, before);
}

/** With `countBefore`, the elements at `from` have been compared, and gave the differences after that. */
function compareFrom(
  walk: Walk,
  place: Place,
  got: List,
  want: List,
  from: number,
  countBefore?: number,
): boolean {
  // Paths and classes to ignore are about positions, which aligning would shift.
  const mayShift = !walk.rules.classes && !place.patterns?.some((p) => p.length === 1);
  if (!walk.recording && mayShift && got.length !== want.length) return false;
  let same = countBefore === undefined;
  let i = from;
  let j = from;
  walk.steps += walk.passive ? 0 : want.length - from;
  for (
    let compared = countBefore;
    i < got.length && j < want.length;
    i++, j++, compared = undefined
  ) {
    if (walk.passive && walk.hasSeenEnough()) return true;
    if (walk.passive && (hasGetter(got, i) || hasGetter(want, j))) {
      walk.assumeEqual();
      continue;
    }
    const before = compared ?? walk.count;
    if (
      compared === undefined &&
      comparePart(walk, place, i, elementAt(got, i), elementAt(want, j))
    )
      continue;
    if (!walk.recording) return false;
    same = false;
    if (!mayShift) continue;

    const [skipGot, skipWant] = align(walk, place, got, want, i, j);
    const paired = Math.min(skipGot, skipWant);
    if (paired === 0) walk.withdraw(before);
    for (let k = 1; k < paired; k++) {
      comparePart(walk, place, i + k, elementAt(got, i + k), elementAt(want, j + k));
    }
    for (let k = paired; k < skipGot; k++) walk.differ(got[i + k], ABSENT, place, i + k);
    for (let k = paired; k < skipWant; k++) walk.differ(ABSENT, want[j + k], place, j + k);
    i += skipGot - 1;
    j += skipWant - 1;
  }
  const surplus = got.length - i - (want.length - j);
  if (Math.abs(surplus) > HUGE) return walk.differ(got.length, want.length, place, 'length');
  for (; i < got.length; i++) same = walk.visit(got[i], ABSENT, place, i) && same;
  for (; j < want.length; j++) same = walk.visit(ABSENT, want[j], place, j) && same;
  return same;
}

/** Tells a hole from `undefined`. */
function elementAt(list: List, index: number): unknown {
  const element = list[index];
  return element !== undefined || index in list ? element : ABSENT;
}

/** For `like`: whether got has the wanted elements in their order, perhaps with others between. */
function findInOrder(walk: Walk, place: Place, got: List, want: List): boolean {
  let i = 0;
  for (let j = 0; j < want.length; j++, i++) {
    const wanted = want[j];
    while (i < got.length && !walk.trial(got[i], wanted, place, i)) i++;
    if (i >= got.length)
      return walk.differ(ABSENT, wanted, place, { member: j }, j > 0 ? 'order' : undefined);
    place.equal++;
  }
  return true;
}
