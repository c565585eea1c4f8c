import { expect, test } from 'vitest';
import { failures, reports } from '../reports.js';

test('instanceof names the real class', async () => {
  const report = await reports(`
    const error = new RangeError('far');
    check(error instanceof TypeError);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(error instanceof TypeError)
            │     │
            │     false
            RangeError('far')

      Its class is RangeError extends Error."
  `);
});

test('instanceof tells two classes of one name apart', async () => {
  const report = await reports(`
    const load = () => class Cart {};
    const Cart = load(), cart = new (load())();
    check(cart instanceof Cart);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(cart instanceof Cart)
            │    │          │
            │    false      [Function: Cart]
            Cart {}

      Its class is Cart, but from another realm or module."
  `);
});

test('in and has suggest the nearest key', async () => {
  const report = await reports(`
    const user = { user_name: 'ada' }, prices = new Map([['apple', 1], ['pear', 2]]), ids = new Set([1, 2]);
    check('userName' in user);
    check(prices.has('aple'));
    check(ids.has('2'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check('userName' in user)
                       │  │
                       │  { user_name: 'ada' }
                       false

      Did you mean 'user_name'?

    check 0.0.1 failed (a.test.ts:3:1)

      check(prices.has('aple'))
            │      │
            Map(2) false

      Did you mean 'apple'?

    check 0.0.2 failed (a.test.ts:4:1)

      check(ids.has('2'))
            │   │
            │   false
            Set(2)

      Did you mean 2?"
  `);
});

test('has lists the keys where none is near', async () => {
  const report = await reports(`
    const ids = new Set([1, 2]), rows = new Set([{ id: 1 }]), row = { id: 1 };
    check(ids.has(3));
    check(rows.has(row));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(ids.has(3))
            │   │
            │   false
            Set(2)

      Its keys are [1, 2].

    check 0.0.1 failed (a.test.ts:3:1)

      check(rows.has(row))
            │    │   │
            │    │   { id: 1 }
            │    false
            Set(1)

      rows is Set(1) { { id: 1 } }
      has compares identity. Use contains() to compare contents."
  `);
});

test('length, size and includes show the contents', async () => {
  const report = await reports(`
    const queue = ['a', 'b'], seen = new Set([1]);
    check(queue.length === 0);
    check(!seen.size);
    check(queue.includes('c'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(queue.length === 0)
            │     │      │
            │     2      false
            Array(2)

      queue is ['a', 'b']

    check 0.0.1 failed (a.test.ts:3:1)

      check(!seen.size)
            ││    │
            ││    1
            │Set(1)
            false

      seen is Set(1) { 1 }

    check 0.0.2 failed (a.test.ts:4:1)

      check(queue.includes('c'))
            │     │
            │     false
            Array(2)

      queue is ['a', 'b']"
  `);
});

test('includes says that it compares identity', async () => {
  const report = await reports(`
    const rows = [{ id: 1 }], row = { id: 1 };
    check(rows.includes(row));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(rows.includes(row))
            │    │        │
            │    false    { id: 1 }
            Array(1)

      rows is [{ id: 1 }]
      includes compares identity. Use contains() to compare contents."
  `);
});

test('an object that merely has a size is not dumped', async () => {
  const report = await reports(`
    const file = { size: 0, owner: 'ada' };
    check(file.size > 0);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(file.size > 0)
                 │    │
                 0    false"
  `);
});

test('a property that is not there gets the nearest name', async () => {
  const report = await reports(`
    const order = { total: 5 }, list = [1];
    check(order.totl > 0);
    check(list.lenght === 1);
    check(order.colour === 'red');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(order.totl > 0)
                  │    │
                  │    false
                  undefined

      There is no property 'totl'. Did you mean 'total'?

    check 0.0.1 failed (a.test.ts:3:1)

      check(list.lenght === 1)
            │    │      │
            │    │      false
            │    undefined
            Array(1)

      There is no property 'lenght'. Did you mean 'length'?

    check 0.0.2 failed (a.test.ts:4:1)

      check(order.colour === 'red')
                  │      │
                  │      false
                  undefined"
  `);
});

test('a name that a subclass overrides is suggested once', async () => {
  const report = await reports(`
    class Shape { get area() { return 0; } }
    class Square extends Shape { get area() { return 4; } }
    const tile = new Square();
    check(tile.aera === 4);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:4:1)

      check(tile.aera === 4)
            │    │    │
            │    │    false
            │    undefined
            Square

      There is no property 'aera'. Did you mean 'area'?"
  `);
});

test('an optional chain says where it stopped', async () => {
  const report = await reports(`
    let i = 0;
    const u = null, job = { owner: undefined };
    check(u?.tags[i++].on ?? false);
    check(job?.owner?.name.trim() === 'ada');
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(u?.tags[i++].on ?? false)
            │  │         │  │
            │  │         │  false
            │  │         undefined
            │  not evaluated
            null

      The chain stopped at u, which is null.

    check 0.0.1 failed (a.test.ts:4:1)

      check(job?.owner?.name.trim() === 'ada')
                 │      │    │      │
                 │      │    │      false
                 │      │    undefined
                 │      not evaluated
                 undefined

      The chain stopped at job?.owner, which is undefined."
  `);
});

test('an optional call says that it stopped, and is sure of it where an argument was skipped', async () => {
  const report = await reports(`
    const save = undefined, job = { retry: null }, id = 7;
    check(save?.(id));
    check(job.retry?.(1, id) === true);
    check(save?.());
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(save?.(id))
            │
            undefined

      The chain stopped at save, which is not a function.

    check 0.0.1 failed (a.test.ts:3:1)

      check(job.retry?.(1, id) === true)
                │              │
                undefined      false

      The chain stopped at job.retry, which is not a function.

    check 0.0.2 failed (a.test.ts:4:1)

      check(save?.())
            │
            undefined

      The chain stopped at save, unless that is a function."
  `);
});

test('an optional call that ran, or that was never reached, did not stop the chain', async () => {
  const found = await failures(`
    const save = () => {}, job = { save }, none = null, id = 7;
    check(save?.(id));
    check(job.save?.());
    check(job?.save());
    check(none && save?.(id));
    check(none?.save?.(id));
  `);
  expect(found.map(({ explanations }) => explanations.map(({ text }) => text))).toEqual([
    [],
    [],
    [],
    [],
    ['The chain stopped at none, which is null.'],
  ]);
});

test('each alternative is explained once', async () => {
  const report = await reports(`
    const a = [1], b = [2];
    check(a.includes(3) || b.includes(3) === true);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(a.includes(3) || b.includes(3) === true)
            │ │           │  │ │           │
            │ false       │  │ false       false
            Array(1)      │  Array(1)
                          false

      a is [1]

      b is [2]"
  `);
});

test('contents that the condition has since changed are left out', async () => {
  const report = await reports(`
    const q = [1, 2];
    check(q.length === 9 || q.pop() === 5);
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(q.length === 9 || q.pop() === 5)
            │ │      │     │  │ │     │
            │ 2      false │  │ 2     false
            Array          │  Array
                           false"
  `);
});
