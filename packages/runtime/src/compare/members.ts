// Sets, and arrays whose order does not count.
import { isObject } from '../base/realms.js';
import { blankPrints, fingerprints } from './fingerprint.js';
import { pairUp } from './pairing.js';
import { ABSENT, type Key, type Place } from './place.js';
import { comparePart } from './properties.js';
import { hasIgnoredClass, type Rules } from './rules.js';
import type { Walk } from './walk.js';

/** A passive walk pairs the parts of collections up to this size. It has no fingerprints to go by. */
export const SMALL = 100;

/** For collections that a passive walk does not look into. */
export function compareSizes(walk: Walk, place: Place, got: number, want: number): boolean {
  return got === want ? walk.assumeEqual() : walk.reject(place);
}

export function compareSets(
  walk: Walk,
  place: Place,
  got: ReadonlySet<unknown>,
  want: ReadonlySet<unknown>,
): boolean {
  if (isPassedOver(walk, got.size, want.size))
    return compareSizes(walk, place, got.size, want.size);
  const [gots, wants] = [[...got], [...want]];
  const { margins, compare, partial } = walk.rules;
  // Under a loose rule, an element that both have may be needed as the partner of another.
  if (margins || compare || partial || gots.some(isObject) || wants.some(isObject)) {
    return compareMembers(walk, place, gots, wants, false);
  }
  const onlyGot = gots.filter((element) => !want.has(element));
  const onlyWant = wants.filter((element) => !got.has(element));
  walk.steps += gots.length;
  place.equal += gots.length - onlyGot.length;
  return compareMembers(walk, place, onlyGot, onlyWant, false);
}

/** Whether each element has a partner of its own on the other side. */
export function compareMembers(
  walk: Walk,
  place: Place,
  allGot: unknown[],
  allWant: unknown[],
  indexed: boolean,
): boolean {
  if (isPassedOver(walk, allGot.length, allWant.length))
    return compareSizes(walk, place, allGot.length, allWant.length);
  const { rules } = walk;
  const [got, want] = [withoutIgnored(allGot, rules), withoutIgnored(allWant, rules)];
  const keyAt = (index: number): Key => ({ member: indexed && !rules.classes ? index : undefined });
  const key = keyAt(0);
  if (walk.isIgnored(place, key)) return true;
  const prints = walk.passive
    ? blankPrints(got, want)
    : fingerprints(got, want, rules, walk.patternsAt(place, key));
  const { forced, found, onlyGot, onlyWant } = pairUp(walk, prints, (i, j) =>
    walk.trial(got[i], want[j], place, key),
  );
  place.equal += found;
  let same = true;
  for (const [i, j] of forced) {
    same = comparePart(walk, place, keyAt(i), got[i], want[j]) && same;
    if (!same && !walk.recording) return false;
  }
  // One object left on each side is most likely one object that changed.
  if (walk.recording && onlyGot.length === 1 && onlyWant.length === 1) {
    const [i, j] = [onlyGot[0]!, onlyWant[0]!];
    const untried = prints.got[i] !== prints.want[j] && !isNaN(prints.got[i]! + prints.want[j]!);
    if (untried && isObject(got[i]) && isObject(want[j])) {
      return comparePart(walk, place, keyAt(i), got[i], want[j]) && same;
    }
  }
  for (const i of rules.partial ? [] : onlyGot) {
    same = walk.visit(got[i], ABSENT, place, keyAt(i)) && same;
  }
  for (const j of onlyWant) same = walk.visit(ABSENT, want[j], place, keyAt(j)) && same;
  return same;
}

function withoutIgnored(list: unknown[], rules: Rules): unknown[] {
  return rules.classes ? list.filter((element) => !hasIgnoredClass(element, rules)) : list;
}

function isPassedOver(walk: Walk, gotSize: number, wantSize: number): boolean {
  return walk.isGlance || (walk.passive && Math.max(gotSize, wantSize) > SMALL);
}
