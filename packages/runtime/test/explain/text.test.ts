import { expect, test } from 'vitest';
import { reports } from '../reports.js';

test('includes shows the part that came nearest', async () => {
  const report = await reports(`
    const log = 'started; Listening on port 8080; ready';
    check(log.includes('listening on port 3000'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(log.includes('listening on port 3000'))
            │   │
            │   false
            'started; Listening on port 808…

      The nearest part is at index 9 (- got, + want):
      - 'Listening on port 8080'
         ^^^^^^^^^         ^^^^
      + 'listening on port 3000'
         ^^^^^^^^^         ^^^^"
  `);
});

test('includes says nothing where nothing is near, and where a match is', async () => {
  const report = await reports(`
    const log = 'one error';
    check(log.includes('zebra'));
    check(!log.includes('error'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(log.includes('zebra'))
            │   │
            │   false
            'one error'

    check 0.0.1 failed (a.test.ts:3:1)

      check(!log.includes('error'))
            ││   │
            ││   true
            │'one error'
            false

      It is at index 4."
  `);
});

test('startsWith and endsWith compare that end', async () => {
  const report = await reports(`
    const file = 'src/cart.test.js';
    check(file.startsWith('src/card'));
    check(file.endsWith('.test.ts'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(file.startsWith('src/card'))
            │    │
            │    false
            'src/cart.test.js'

      It starts differently (- got, + want):
      - 'src/cart'
             ^^^^
      + 'src/card'
             ^^^^

    check 0.0.1 failed (a.test.ts:3:1)

      check(file.endsWith('.test.ts'))
            │    │
            │    false
            'src/cart.test.js'

      It ends differently (- got, + want):
      - '.test.js'
               ^^
      + '.test.ts'
               ^^"
  `);
});

test('a pattern shows how much of it matches', async () => {
  const report = await reports(`
    const day = '2024-1-05';
    check(/^\\d{4}-\\d{2}-\\d{2}$/.test(day));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(/^\\d{4}-\\d{2}-\\d{2}$/.test(day))
                                  │    │
                                  │    '2024-1-05'
                                  false

      Only /^\\d{4}-\\d/ matches '2024-1' at index 0."
  `);
});

test('a pattern that should not match shows its match', async () => {
  const report = await reports(`
    const name = 'agent 47', digits = /\\d+/;
    check(!digits.test(name));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:2:1)

      check(!digits.test(name))
            ││      │    │
            │/\\d+/  true 'agent 47'
            false

      /\\d+/ matches '47' at index 6."
  `);
});

test('a global pattern is caught starting from lastIndex', async () => {
  const report = await reports(`
    const word = /a/g;
    word.test('a');
    check(word.test('a'));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check 0.0.0 failed (a.test.ts:3:1)

      check(word.test('a'))
            │    │
            /a/g false

      /a/g matches 'a' at index 0, before lastIndex."
  `);
});
