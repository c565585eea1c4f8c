import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, distinct, equal, like, sameMembers, where } from '../../src/index.js';

const settings = { seed: 4, numRuns: 1500 };
const symbol = Symbol('s');
class Point {}

// Few leaves and keys, so that two values are often equal or nearly so. Each draw is a function that
// builds a new copy.
const leaf = fc.constantFrom(
  ...[0, -0, 1, 2, NaN, '', 'a', 'A', null, undefined, 1n, symbol].map((value) => () => value),
  () => new Date(1),
  () => /a/g,
  () => Object(1),
  () => Uint8Array.of(1),
  () => Float32Array.of(-0),
  () => new Array(1),
  () => new URL('https://example.com/'),
);
const { builder } = fc.letrec((tie) => {
  const list = fc.array(tie('builder'), { maxLength: 3 });
  const of = (make) => list.map((parts) => () => make(parts.map((part) => part())));
  const fields = (items) =>
    Object.fromEntries(items.map((item, i) => [['a', 'b', symbol][i], item]));
  return {
    builder: fc.oneof(
      { maxDepth: 3 },
      leaf,
      of((items) => items),
      of(fields),
      of((items) => Object.assign(new Point(), fields(items))),
      of((items) => Object.assign(Object.create(null), fields(items))),
      of((items) => new Set(items)),
      of((items) => new Map(items.map((item, i) => [item, i % 2]))),
      of(([cause]) => new Error('e', { cause })),
    ),
  };
});

/** Two structures that are alike but for two parts, which may be equal too. */
const pair = fc
  .tuple(builder, builder, builder, fc.boolean(), fc.nat(3))
  .map(([same, a, b, alike, shape]) => {
    const [x, y] = [a(), (alike ? a : b)()];
    return [
      [x, y],
      [
        [same(), x],
        [same(), y],
      ],
      [new Set([same(), x]), new Set([y, same()])],
      [
        { p: x, q: same() },
        { q: same(), p: y },
      ],
    ][shape];
  });

test('equal agrees with util.isDeepStrictEqual, and the diff with equal', () => {
  const seen = new Set();
  const property = fc.property(pair, ([got, want]) => {
    const result = isDeepStrictEqual(got, want);
    seen.add(result);
    expect([equal(got, want), equal(want, got)]).toEqual([result, result]);
    expect(difference(got, want) === '').toBe(result);
    if (result) expect(like(got, want)).toBe(true);
  });
  fc.assert(property, settings);
  expect(seen.size).toBe(2);
});

test.each([
  ['invalid dates', true, () => [new Date(NaN), new Date(NaN)]],
  ['named properties of a plain array', true, () => [Object.assign([], { a: 1 }), []]],
  [
    'named properties of a typed array',
    true,
    () => [Object.assign(Uint8Array.of(), { a: 1 }), Uint8Array.of()],
  ],
  [
    'arguments and an object',
    true,
    () => [
      (function () {
        return arguments; // eslint-disable-line prefer-rest-params
      })(),
      {},
    ],
  ],
  ['an undefined cause', false, () => [new Error('a', { cause: undefined }), new Error('a')]],
  ['iterators', false, () => [[1].values(), [2].values()]],
  [
    'private state',
    false,
    () => {
      class Box {
        #n;
        constructor(n) {
          this.#n = n;
        }
        get n() {
          return this.#n;
        }
      }
      return [new Box(1), new Box(2)];
    },
  ],
])('a deliberate difference from Node: %s', (_, result, make) => {
  expect(equal(...make())).toBe(result);
});

/** Tries every pairing. */
const pairsUp = (got, want, same) =>
  want.length === 0
    ? got.length === 0
    : got.some(
        (item, i) => same(item, want[0]) && pairsUp(got.toSpliced(i, 1), want.slice(1), same),
      );

test('under every option, a Set finds a pairing exactly when there is one', () => {
  const options = fc.record(
    {
      anyOrder: fc.boolean(),
      ignoreCase: fc.boolean(),
      omitEmpty: fc.boolean(),
      tolerance: fc.constant(1),
      ignore: fc.constantFrom([Date], [Point]),
    },
    { requiredKeys: [] },
  );
  const matcher = fc.constant(() => where((value) => typeof value === 'number'));
  const rows = fc.array(fc.tuple(builder, fc.oneof(leaf, builder, matcher), fc.nat(4)), {
    maxLength: 4,
  });
  const property = fc.property(rows, options, (parts, given) => {
    const got = parts.map(([a]) => ({ v: a() }));
    const want = parts.map(([a, b, odds]) => ({ v: (odds ? a : b)() })).reverse();
    const result = pairsUp(got, want, (a, b) => equal(a, b, { ...given }));
    expect(equal(new Set(got), new Set(want), { ...given })).toBe(result);
  });
  fc.assert(property, settings);
});

test('matchers that overlap find a pairing exactly when there is one', () => {
  const rows = fc.array(fc.tuple(fc.nat(4), fc.subarray([0, 1, 2, 3, 4])), { maxLength: 6 });
  const property = fc.property(rows, (parts) => {
    const got = parts.map(([n]) => n);
    const want = parts.map(([, some]) =>
      some.length === 1 ? some[0] : where((n) => some.includes(n)),
    );
    expect(sameMembers(got, want)).toBe(pairsUp(got, want, equal));
  });
  fc.assert(property, settings);
});

test('distinct agrees with comparing every pair', () => {
  const property = fc.property(fc.array(builder, { maxLength: 6 }), (builders) => {
    const list = builders.map((build) => build());
    const repeats = list.some((a, i) => list.slice(0, i).some((b) => isDeepStrictEqual(a, b)));
    expect(distinct(list)).toBe(!repeats);
  });
  fc.assert(property, settings);
});

test('graphs with cycles are equal exactly when no walk through them can tell them apart', () => {
  const table = fc.array(
    fc.tuple(
      fc.nat(20).map((n) => n === 0),
      fc.nat(),
      fc.nat(),
    ),
    { minLength: 1, maxLength: 25 },
  );
  const property = fc.property(table, fc.boolean(), (rows, inSets) => {
    const nodes = rows.map(([mark]) => ({ mark }));
    const edges = rows.map(([, l, r]) => [l % rows.length, r % rows.length]);
    edges.forEach(([l, r], i) => {
      const next = [nodes[l], nodes[r]];
      nodes[i].next = inSets ? new Set(next.map((node) => [node])) : next;
    });
    // Splits the nodes into classes until that changes nothing.
    let classes = rows.map(([mark]) => +mark);
    for (let round = 0; round < rows.length; round++) {
      const names = edges.map((to, i) => {
        const next = to.map((at) => classes[at]);
        return `${classes[i]} ${inSets ? next.sort() : next}`;
      });
      classes = names.map((name) => names.indexOf(name));
    }
    expect(equal(nodes[0], nodes.at(-1))).toBe(classes[0] === classes.at(-1));
  });
  fc.assert(property, { ...settings, numRuns: 500 });
});

test('a run inserted anywhere in an array shows as that many changes', () => {
  const list = (minLength) => fc.array(fc.nat(3), { minLength, maxLength: 30 });
  const property = fc.property(list(0), list(1), fc.nat(30), (got, run, at) => {
    expect(parseInt(difference(got, got.toSpliced(at, 0, ...run)))).toBe(run.length);
  });
  fc.assert(property, { ...settings, numRuns: 500 });
});
