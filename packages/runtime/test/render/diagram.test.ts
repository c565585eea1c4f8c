import { expect, test } from 'vitest';
import { reports } from '../reports.js';

test('values share rows, and objects that are stepped through get a label', async () => {
  const report = await reports(`
    class Cart { items = [{ price: 40 }, { price: 1 }]; }
    const cart = new Cart(), qty = 3, total = 110;
    check(cart.items[0].price * qty === total);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(cart.items[0].price * qty === total)
            │    │        │     │ │   │   │
            Cart Array(2) 40    │ 3   │   110
                                120   false"
  `);
});

test('bars line up by display width', async () => {
  const report = await reports(`
    const 名前 = '蛸', size = 9;
    check((名前 + '🐙').length ===	size);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check((名前 + '🐙').length ===  size)
             │    │       │      │    │
             '蛸' '蛸🐙'  3      │    9
                                 false"
  `);
});

test('each line of a condition gets its own bars', async () => {
  const report = await reports(`
    const low = 5, high = 3;
    check(
      low > 0 && // in range
        low < high,
    );
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(
        low > 0 && // in range
        │   │   │
        5   │   false
            true
          low < high,
          │   │ │
          5   │ 3
              false
      )"
  `);
});

test('what was not evaluated is marked', async () => {
  const report = await reports(`
    const job = undefined, on = false;
    check(job && job.done() && on);
    check(on ? job.id : on);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(job && job.done() && on)
            │      │          │  │
            │      │          │  not evaluated
            │      │          undefined
            │      not evaluated
            undefined

    check 0.0.1 failed (a.test.ts:3:1)

      check(on ? job.id : on)
            │  │ │        │
            │  │ │        false
            │  │ not evaluated
            │  false
            false"
  `);
});

test('a plain object that is stepped through is not dumped', async () => {
  const report = await reports(`
    const cfg = { port: 1, host: 'db.internal' };
    check(cfg.port === 2);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(cfg.port === 2)
                │    │
                1    false"
  `);
});

test('nor is the environment', async () => {
  const report = await reports(`
    const { env } = process;
    check(process.env.NO_SUCH_MODE === 'x' || env.NO_SUCH_MODE === 'x');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(process.env.NO_SUCH_MODE === 'x' || env.NO_SUCH_MODE === 'x')
                        │            │       │      │            │
                        undefined    false   false  undefined    false"
  `);
});

test('a value shows as it was at the check', async () => {
  const report = await reports(`
    const q = [1];
    check(q.length === 0);
    q.push(2);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(q.length === 0)
            │ │      │
            │ 1      false
            Array(1)

      q is [1]"
  `);
});

test('a collection that the condition changed is not shown as its earlier self', async () => {
  const report = await reports(`
    const q = [1, 2];
    check(q.shift() === 5);
    check(Array.isArray(q) && q.pop() === 5);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(q.shift() === 5)
            │ │       │
            │ 1       false
            Array

    check 0.0.1 failed (a.test.ts:3:1)

      check(Array.isArray(q) && q.pop() === 5)
                  │       │  │  │ │     │
                  true    │  │  │ 2     false
                          │  │  Array
                          │  false
                          [] (after pop)"
  `);
});

test('what does not fit becomes a list, with long values below', async () => {
  const report = await reports(`
    const order = { lines: [1, 2, 3].map((id) => ({ id, name: 'a fairly long product name' })) };
    const isPaid = () => false, retries = 2;
    check(retries > 0 && isPaid(order));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(retries > 0 && isPaid(order))

      retries                      → 2
      retries > 0                  → true
      isPaid(order)                → false
      retries > 0 && isPaid(order) → false

      order →
        {
          lines: [
            { id: 1, name: 'a fairly long product name' },
            { id: 2, name: 'a fairly long product name' },
            { id: 3, name: 'a fairly long product name' }
          ]
        }"
  `);
});

test('a message and the loop variables stand beside the diagram', async () => {
  const report = await reports(`
    for (const n of [1]) check(n > 1, 'too \\x1b[2Jfew');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:1:22)

      too \\u001b[2Jfew

      check(n > 1)
            │ │
            1 false

      where n = 1"
  `);
});

test('a report says once how to see what was cut', async () => {
  const report = await reports(`
    const many = Array.from({ length: 50 }, (_, at) => at), same = () => false;
    check(same(many, many.slice(1)));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(same(many, many.slice(1)))
            │    │     │    │
            │    │     │    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 37 more]
            │    │     Array(50)
            │    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, … 38 more]
            false

      To see more, set CHECKMUST_VERBOSE=1 or configure({ limits })."
  `);
});

test.each([
  ['a sum', (names) => `${names.join(' + ')} === 0`],
  ['alternatives', (names) => names.map((name) => `String(${name}) === 'x'`).join(' || ')],
  ['a line for each', (names) => names.map((name) => `${name} < 500`).join(' &&\n')],
])('a report of 1,000 operands fits a screen: %s', async (_, join) => {
  const names = Array.from({ length: 1000 }, (_, at) => `v${at}`);
  const report = await reports(
    `const ${names.map((name, at) => `${name} = ${at}`)};\ncheck(${join(names)});`,
  );
  expect(report).toMatch(/… \d+ more values[^]*CHECKMUST_VERBOSE/);
  expect(report.split('\n').length).toBeLessThan(70);
  expect(report.length).toBeLessThan(3000);
});

test('values that resist printing still get a report', async () => {
  const report = await reports(`
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    check(proxy === null);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(proxy === null)
            │     │
            │     false
            [unreadable]"
  `);
});
