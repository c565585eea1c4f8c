// Counts reads in place of timing: quadratic work on this many records would be millions of them.
import { expect, test } from 'vitest';
import { disjoint, distinct, equal, sameMembers, subset, where } from '../../src/index.js';

const SIZE = 5000;
const keyed = (list) => new Map(list.map((row) => [row, 1]));
const anyText = where((text) => typeof text === 'string');

test.each(
  Object.entries({
    equal: (a, b) =>
      equal(
        a,
        b.sort((x, y) => x.rank - y.rank),
      ),
    sameMembers,
    'sameMembers that fails for all': (a, b) =>
      !sameMembers(
        a,
        b.map((row) => [row]),
      ),
    'sameMembers with a matcher in each': (a, b) =>
      sameMembers(
        a,
        b.map((row) => Object.assign(row, { name: anyText })),
      ),
    'sameMembers with one duplicate too many': (a) =>
      !sameMembers(
        a.map(() => [a[0]]),
        [a[0], ...a].map(() => [
          Object.create(Object.prototype, Object.getOwnPropertyDescriptors(a[0])),
        ]),
      ),
    subset,
    disjoint: (a, b) => !disjoint(a, b),
    distinct,
    anyOrder: (a, b) => equal(a, b, { anyOrder: true }),
    'anyOrder with a tolerance': (a, b) =>
      equal(a, b, { anyOrder: true, tolerance: 0.1, ignore: ['*.name'] }),
    Set: (a, b) => equal(new Set(a), new Set(b)),
    Map: (a, b) => equal(keyed(a), keyed(b)),
  }),
)('%s reads each record a few times', (_, holds) => {
  let reads = 0;
  const id = {
    enumerable: true,
    get() {
      return (reads++, this.rank);
    },
  };
  const row = (rank) => Object.defineProperty({ rank, name: `user ${rank}` }, 'id', id);
  const ranks = [...Array(SIZE).keys()];
  expect(
    holds(
      ranks.map(row),
      ranks.map((rank) => row((rank * 7919) % SIZE)),
    ),
  ).toBe(true);
  expect(reads).toBeLessThan(10 * SIZE);
});
