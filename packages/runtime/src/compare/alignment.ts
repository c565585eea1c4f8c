import type { Place } from './place.js';
import { hasGetter } from './properties.js';
import type { List, Walk } from './walk.js';

/** How many elements ahead two lists are searched for a pair that is equal again. */
const REACH = 8;
/** The work that one comparison may spend on that. After it, elements are paired by position. */
const BUDGET = 100_000;

/**
 * Where `got[i]` and `want[j]` differ: how many elements to pass on each side to be in step again.
 * It decides only how a diff reads, never whether there is one.
 */
export function align(
  walk: Walk,
  place: Place,
  got: List,
  want: List,
  i: number,
  j: number,
): readonly [number, number] {
  if (walk.glanceSteps > BUDGET) return [1, 1];
  const [gotLeft, wantLeft] = [got.length - i, want.length - j];
  const surplus = gotLeft - wantLeft;
  const meets = (x: number, y: number): boolean => {
    if (x >= gotLeft || y >= wantLeft) return x === gotLeft && y === wantLeft;
    if (hasGetter(got, i + x) || hasGetter(want, j + y)) return false;
    return walk.glance(got[i + x], want[j + y], place, i + x);
  };

  // One run that was inserted or removed, however long, or one element that changed.
  const [x, y] = surplus === 0 ? [1, 1] : [Math.max(surplus, 0), Math.max(-surplus, 0)];
  if (meets(x, y)) return [x, y];

  // Otherwise the fewest changes: those passed now, and those that the lengths still call for.
  let best: readonly [number, number] = [1, 1];
  let fewest = Math.max(gotLeft, wantLeft);
  for (let reach = 1; reach <= REACH && reach < fewest; reach++) {
    for (let turn = 0; turn <= 2 * reach; turn++) {
      const other = reach - Math.ceil(turn / 2);
      const [x, y] = turn % 2 === 0 ? [reach, other] : [other, reach];
      const changes = reach + Math.abs(surplus - x + y);
      if (changes < fewest && meets(x, y)) [best, fewest] = [[x, y], changes];
    }
  }
  return best;
}
