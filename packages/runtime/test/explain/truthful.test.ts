// A report may say little, but nothing that is untrue.
import { must } from 'checkmust';
import { expect, test } from 'vitest';
import { check as untransformed, collect, equal, format } from '../../src/index.js';
import { reports } from '../reports.js';

test('a value that starts like a site is a value', async () => {
  expect(await reports(`const a = 0, b = 'cm1;'; check(b && a);`)).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:1:26)

      check(b && a)
            │ │  │
            │ 0  0
            'cm1;'"
  `);
});

test('the closest element is diffed inside its Sets and Maps', async () => {
  expect(
    await reports(`
      check(contains([{ id: 1, tags: new Set(['a']) }], { id: 2, tags: new Set(['b']) }));
      check(contains([{ id: 1, by: new Map([[{ k: 1 }, 1]]) }], { id: 2, by: new Map([[{ k: 1 }, 2]]) }));
    `),
  ).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:1:1)

      check(contains([{ id: 1, tags: new Set(['a']) }], { id: 2, tags: new Set(['b']) }))
            │                        │                                 │
            false                    Set(1) { 'a' }                    Set(1) { 'b' }

      No element equals it. The closest is at index 0, with 2 differences (- got, + want):
      .id
      - 1
      + 2
      .tags
      - 'a'
      + 'b'

    check 0.0.1 failed (a.test.ts:2:1)

      check(contains([{ id: 1, by: new Map([[{ k: 1 }, 1]]) }], { id: 2, by: new Map([[{ k: 1 }, 2]]) }))
            │                      │                                         │
            false                  Map(1) { { k: 1 } => 1 }                  Map(1) { { k: 1 } => 2 }

      No element equals it. The closest is at index 0, with 2 differences (- got, + want):
      .id
      - 1
      + 2
      .by.get({ k: 1 })
      - 1
      + 2"
  `);
});

test.each([
  ['a getter', '{ get n() { return 1 } }', '{ n: 2 }'],
  ['a matcher', '1', 'where((n) => n > 1)'],
  [
    'a large Set',
    'new Set(Array(200).keys())',
    'new Set([...Array(200).keys()].map((n) => -n - 1))',
  ],
])(
  'the diff of the closest element owns up to %s that it did not look into',
  async (_, got, want) => {
    const report = await reports(
      `check(contains([{ id: 1, part: ${got} }], { id: 2, part: ${want} }));`,
    );
    must(report.includes('with at least 1 difference'));
    must(!report.includes('equal)'));
  },
);

test('without the transform, an earlier predicate is not given as the reason', () => {
  const [failure] = collect(() => {
    const changed = !equal([1], [2]);
    untransformed(!changed);
  });
  expect(format(failure).split('\n\n')[1]).toMatchInlineSnapshot(`
    "  The last predicate to run, which may be no part of this check, says:
      1 difference (- got, + want):
      [0]
      - 1
      + 2"
  `);
});
