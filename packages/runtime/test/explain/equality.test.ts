import { expect, test } from 'vitest';
import { reports } from '../reports.js';

test('unequal strings are diffed', async () => {
  const report = await reports(`
    const title = 'The quick brown fox jumps over the lazy dog';
    check(title === 'The quick red fox jumps over the lazy dog');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(title === 'The quick red fox jumps over the lazy dog')
            │     │
            │     false
            'The quick brown fox jumps over…

      The strings differ (- got, + want):
      - 'The quick brown fox jumps over the lazy dog'
                   ^^^^^
      + 'The quick red fox jumps over the lazy dog'
                   ^^^"
  `);
});

test('objects that print alike are told apart', async () => {
  const report = await reports(`
    const a = { id: 1 }, b = { id: 1 };
    check(a === b);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(a === b)
            │ │   │
            │ │   { id: 1 }
            │ false
            { id: 1 }

      They are not the same object, though they print alike. Use equal() to compare contents."
  `);
});

test('so are symbols', async () => {
  const report = await reports(`
    const a = Symbol('id'), b = Symbol('id');
    check(a === b);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(a === b)
            │ │   │
            │ │   Symbol(id)
            │ false
            Symbol(id)

      They are not the same symbol, though they print alike."
  `);
});

test('one object on both sides is named as such', async () => {
  const report = await reports(`
    const list = [1], copy = list;
    check(copy !== list);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(copy !== list)
            │    │   │
            [1]  │   [1]
                 false

      They are the same object."
  `);
});

test('NaN, zeros and rounding', async () => {
  const report = await reports(`
    const bad = NaN, zero = -0, sum = 0.1 + 0.2;
    check(bad === NaN);
    check(Object.is(zero, 0));
    check(sum === 0.3);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(bad === NaN)
            │   │
            NaN false

      NaN is not equal to NaN. Use Number.isNaN.

    check 0.0.1 failed (a.test.ts:3:1)

      check(Object.is(zero, 0))
                   │  │
                   │  -0
                   false

      -0 is equal to 0, but not for Object.is.

    check 0.0.2 failed (a.test.ts:4:1)

      check(sum === 0.3)
            │   │
            │   false
            0.30000000000000004

      They differ by 5.551115123125783e-17. Use near() to allow for rounding."
  `);
});

test('the same print with another type', async () => {
  const report = await reports(`
    const id = '7';
    check(id === 7);
    check(id != 7);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(id === 7)
            │  │
            │  false
            '7'

      The types differ: string and number.

    check 0.0.1 failed (a.test.ts:3:1)

      check(id != 7)
            │  │
            │  false
            '7'

      The types differ: string and number."
  `);
});

test('==, !== and Object.is get the explanations of ===', async () => {
  const report = await reports(`
    const name = 'Ada', zero = -0, sum = 0.1 + 0.2;
    check(name == 'Ida');
    check(zero !== 0);
    check(Object.is(sum, 0.3));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(name == 'Ida')
            │    │
            │    false
            'Ada'

      The strings differ (- got, + want):
      - 'Ada'
      + 'Ida'

    check 0.0.1 failed (a.test.ts:3:1)

      check(zero !== 0)
            │    │
            -0   false

      -0 is equal to 0, but not for Object.is.

    check 0.0.2 failed (a.test.ts:4:1)

      check(Object.is(sum, 0.3))
                   │  │
                   │  0.30000000000000004
                   false

      They differ by 5.551115123125783e-17. Use near() to allow for rounding."
  `);
});

test('a plain difference needs no explanation', async () => {
  const report = await reports(`
    const n = 1e12;
    check(n === 1e12 + 1);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(n === 1e12 + 1)
            │ │        │
            │ false    1000000000001
            1000000000000"
  `);
});

test('only the comparison that decided is explained', async () => {
  const report = await reports(`
    const a = 'x', b = 'y';
    check(a !== b && (a === 'z' || a === 'x') && b === 'yy');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(a !== b && (a === 'z' || a === 'x') && b === 'yy')
            │ │   │     │ │          │ │        │  │ │
            │ │   'y'   │ false      │ true     │  │ false
            │ true      'x'          'x'        │  'y'
            'x'                                 false

      The strings differ (- got, + want):
      - 'y'
      + 'yy'"
  `);
});
