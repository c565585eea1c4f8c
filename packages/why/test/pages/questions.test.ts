import { describe, expect, test } from 'vitest';
import { CommandError } from '../../src/trace/question.js';
import { data, failedCheckout, page, replayed } from './replayed.js';

const trace = await failedCheckout();
const callOf = (name: string) =>
  trace.calls.findIndex((call) => trace.functions[call.function].name === name);

describe('--tree', () => {
  test('shows each call under its caller', () => {
    expect(page(trace, { kind: 'tree' })).toMatchInlineSnapshot(`
      "#0 shop.ts (top level)
      #1 main.ts (top level)
      │ #2 test(title: 'it', body: [Function: (anonymous)]) → [Function: (anonymous)]
      #3 test('it') threw AssertionError('Expected values to be strictly equal:\\n\\n309 !== 264\\n') {…}
      │ #4 checkout(items: [{ price: 5, quantity: 60 }, { price: 24, quantity: 1 }]) → 309
      │ │ #5 lineTotal(price: 5, quantity: 60) → 285
      │ │ │ #6 bulkPercent(quantity: 60) → 5
      │ │ #7 lineTotal(price: 24, quantity: 1) → 24
      │ │ │ #8 bulkPercent(quantity: 1) → 0

      Next: npx checkmust why --call 4  (checkout, the first candidate)
      "
    `);
  });

  test('folds repeated calls, but not the candidate among them', async () => {
    const source = `
const half = (n) => { if (n === 40) return NaN; return n / 2; };
export function halves(count) {
  let sum = 0;
  for (let n = 0; n < count; n++) sum += half(n);
  return sum;
}`;
    const many = await replayed(source, 'assert.equal(shop.halves(100), 2475);', {
      passing: ['shop.halves(3)'],
    });
    expect(page(many, { kind: 'tree' })).toMatchInlineSnapshot(`
      "#0 shop.ts (top level)
      #1 main.ts (top level)
      │ #2 test(title: 'it', body: [Function: (anonymous)]) → [Function: (anonymous)]
      #3 test('it') threw AssertionError('Expected values to be strictly equal:\\n\\nNaN !== 2475\\n') {…}
      │ #4 halves(count: 100) → NaN
      │ │ #5 half(n: 0) → 0
      │ │ #6 half(n: 1) → 0.5
      │ │ #7 half(n: 2) → 1
      │ │ … 37 calls
      │ │ #45 half(n: 40) → NaN
      │ │ … 59 calls

      Next: npx checkmust why --call 45  (half, the first candidate)
      "
    `);
  });
});

describe('--call', () => {
  test('shows all of a call, its callers and its calls', () => {
    expect(page(trace, { kind: 'call', call: callOf('lineTotal') })).toMatchInlineSnapshot(`
      "Call 5: shop.ts:10
        #5 lineTotal(price: 5, quantity: 60) → 285
        10 │ function lineTotal({ price, quantity }) {
        11 │   // Prices are in euros.
        12 │   const full = price * quantity;           ▸ full = 300
        13 │   return full - (full * bulkPercent(quantity)) / 100;  ▸ → 285 (bulkPercent(quantity): 5)
        14 │ }

      Called from
        #4 checkout, shop.ts:19
        #3 test('it'), main.ts:6

      It made 1 call
        #6 bulkPercent(quantity: 60) → 5

      Next: npx checkmust why --call 6  (bulkPercent)
      "
    `);
  });

  test('names the calls that there are, for one that there is not', () => {
    const ask = () => page(trace, { kind: 'call', call: 99 });
    expect(ask).toThrow(CommandError);
    expect(ask).toThrowErrorMatchingInlineSnapshot(
      `[Error: The trace has no call 99. Its calls are 0 to 8, and --tree shows them.]`,
    );
  });
});

describe('--in', () => {
  test('lists the calls of a function, and shows the likeliest', () => {
    expect(page(trace, { kind: 'in', where: 'bulkPercent' })).toMatchInlineSnapshot(`
      "bulkPercent (shop.ts:3) had 2 calls
        #6 bulkPercent(quantity: 60) → 5
        #8 bulkPercent(quantity: 1) → 0

      Call 6: shop.ts:3
        #6 bulkPercent(quantity: 60) → 5
        3 │ function bulkPercent(quantity) {
        4 │   for (const rate of RATES) {
          │     ▸ rate = { from: 10, percent: 5 } (RATES: [{ from: 10, percent: 5 }, … 1 more])
        5 │     if (quantity >= rate.from) return rate.percent;  ▸ true, → 5 (rate.from: 10)
        6 │   }
        7 ┆   return 0;                       ▸ not run
        8 │ }

      Called from
        #5 lineTotal, shop.ts:13
        #4 checkout, shop.ts:19
        #3 test('it'), main.ts:6

      Next: npx checkmust why --tree  (the calls that the test made)
      "
    `);
  });

  test.each(['shop.ts:7', './shop.ts:7:3', '/project/shop.ts:7'])(
    '%s gives the calls that ran the line',
    (where) => {
      const { calls } = data(trace, { kind: 'in', where });
      expect(calls.map((call) => [call.function, call.arguments[0].value])).toEqual([
        ['bulkPercent', '1'],
      ]);
    },
  );

  test('says that a function did not run', () => {
    expect(page(trace, { kind: 'in', where: 'refund' })).toMatchInlineSnapshot(`
      "refund (shop.ts:27) did not run in this test.

      Next: npx checkmust why --tree  (the calls that the test made)
      "
    `);
  });

  test('does not say so where events were left out', () => {
    const cut = { ...trace, gaps: [{ before: 5, events: 1000 }] };
    expect(page(cut, { kind: 'in', where: 'refund' })).toContain(
      'It may have run among the events',
    );
    expect(() => page(cut, { kind: 'in', where: 'nothing' })).toThrow(
      'It may have run among the events',
    );
  });

  test.each([
    ['nothing', 'The trace has no function named nothing.'],
    ['hop.ts:7', 'The trace has no file hop.ts with a line 7.'],
    ['shop.ts:700', 'The trace has no file shop.ts with a line 700.'],
  ])('refuses %s', (where, message) => {
    expect(() => page(trace, { kind: 'in', where })).toThrow(message);
  });
});

describe('--value', () => {
  test('shows where a value first appeared, and where it went', () => {
    expect(page(trace, { kind: 'value', text: '285' })).toMatchInlineSnapshot(`
      "285 first appeared at
        shop.ts:13 in #5  result: 285

        #5 lineTotal(price: 5, quantity: 60) → 285
        10 │ function lineTotal({ price, quantity }) {
        11 │   // Prices are in euros.
        12 │   const full = price * quantity;           ▸ full = 300
        13 │   return full - (full * bulkPercent(quantity)) / 100;  ▸ → 285 (bulkPercent(quantity): 5)
        14 │ }

      Then at
        shop.ts:19 in #4  lineTotal(item): 285
        shop.ts:19 in #4  total: 285

      Next: npx checkmust why --call 5  (all of lineTotal)
      "
    `);
  });

  test('finds a piece of a string inside an object, and the way to it', async () => {
    const source = `export const make = (id) => ({ rows: [{ url: '/users/' + id }] });`;
    const made = await replayed(source, 'assert.equal(shop.make().rows.length, 2);');
    const [first] = data(made, { kind: 'value', text: 's/undefined' }).appearances;
    expect(first).toMatchInlineSnapshot(`
      {
        "call": 4,
        "file": "shop.ts",
        "line": 1,
        "name": "result.rows[0].url",
        "value": "'/users/undefined'",
      }
    `);
  });

  test('does not take a number for a part of another', () => {
    expect(page(trace, { kind: 'value', text: '28' })).toMatchInlineSnapshot(`
      "No recorded value has 28. The trace lacks the ends of long values, secrets, and what only code in
      node_modules held.
      "
    `);
  });
});
