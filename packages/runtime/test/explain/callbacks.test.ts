import { expect, test } from 'vitest';
import { reports } from '../reports.js';

test('every shows the first element that fails', async () => {
  const report = await reports(`
    const users = [{ age: 30 }, { age: 17 }, { age: 3 }];
    check(users.every((user) => user.age >= 18));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(users.every((user) => user.age >= 18))
            │     │
            │     false
            Array(3)

      The first element that fails is at index 1, where user = { age: 17 }:
        user.age >= 18
             │   │
             17  false"
  `);
});

test('the index counts the holes of a sparse array', async () => {
  const report = await reports(`
    check([1, , , -1].every((n) => n > 0));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:1:1)

      check([1, , , -1].every((n) => n > 0))
                        │
                        false

      The first element that fails is at index 3, where n = -1:
        n > 0
        │ │
        │ false
        -1"
  `);
});

test('a false some shows its last try and the elements', async () => {
  const report = await reports(`
    const names = ['ada', 'grace'];
    check(names.some((name) => name.length > 9));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(names.some((name) => name.length > 9))
            │     │
            │     false
            Array(2)

      names is ['ada', 'grace']

      Every element fails. The last is at index 1, where name = 'grace':
        name.length > 9
        │    │      │
        │    5      false
        'grace'"
  `);
});

test('some on nothing shows that there is nothing', async () => {
  const report = await reports(`
    const names = [];
    check(names.some((name) => name.length > 9));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(names.some((name) => name.length > 9))
            │     │
            │     false
            Array(0)

      names is []"
  `);
});

test('a negated some shows the first element that passes', async () => {
  const report = await reports(`
    const sizes = [1, -2, -3];
    check(!sizes.some((size) => size < 0));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(!sizes.some((size) => size < 0))
            ││     │
            ││     true
            │Array(3)
            false

      The first element that passes is at index 1, where size = -2:
        size < 0
        │    │
        -2   true"
  `);
});

test('a callback that is passed by name leaves the elements to show', async () => {
  const report = await reports(`
    const sizes = [2, 3], isEven = (n) => n % 2 === 0, isHuge = (n) => n > 9;
    check(sizes.every(isEven));
    check(sizes.some(isHuge));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(sizes.every(isEven))
            │     │     │
            │     false [Function: isEven]
            Array(2)

      sizes is [2, 3]

    check 0.0.1 failed (a.test.ts:3:1)

      check(sizes.some(isHuge))
            │     │    │
            │     │    [Function: isHuge]
            │     false
            Array(2)

      sizes is [2, 3]"
  `);
});
