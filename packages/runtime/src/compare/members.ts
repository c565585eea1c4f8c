// Sets, and arrays whose order does not count.
import type { Comparison } from './comparison.js';
import { fingerprints } from './fingerprint.js';
import { pairUp } from './pairing.js';
import { ABSENT, type Key, type Place } from './place.js';
import { comparePart } from './properties.js';
import { isObject } from '../base/realms.js';
import { hasIgnoredClass, type Rules } from './rules.js';

export function compareSets(walk: Comparison, place: Place): boolean {
  const got = place.got as Set<unknown>;
  const want = place.want as Set<unknown>;
  if (walk.passive) return got.size === want.size || walk.reject(place);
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
  walk: Comparison,
  place: Place,
  allGot: unknown[],
  allWant: unknown[],
  indexed: boolean,
): boolean {
  if (walk.passive) return allGot.length === allWant.length || walk.reject(place);
  const { rules } = walk;
  const [got, want] = [withoutIgnored(allGot, rules), withoutIgnored(allWant, rules)];
  const keyAt = (index: number): Key => ({ member: indexed && !rules.classes ? index : undefined });
  const key = keyAt(0);
  if (walk.isIgnored(place, key)) return true;
  const prints = fingerprints(got, want, rules, walk.patternsAt(place, key));
  const { forced, found, onlyGot, onlyWant } = pairUp(walk, prints, (i, j) =>
    walk.trial(got[i], want[j], place, key),
  );
  place.equal += found;
  // One object left on each side is most likely one object that changed.
  if (walk.recording && onlyGot.length === 1 && onlyWant.length === 1) {
    const [i, j] = [onlyGot[0]!, onlyWant[0]!];
    const untried = prints.got[i] !== prints.want[j] && !isNaN(prints.got[i]! + prints.want[j]!);
    if (untried && isObject(got[i]) && isObject(want[j])) {
      forced.push([onlyGot.pop()!, onlyWant.pop()!]);
    }
  }
  let same = true;
  for (const [i, j] of forced) {
    same = comparePart(walk, place, keyAt(i), got[i], want[j]) && same;
    if (!same && !walk.recording) return false;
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
