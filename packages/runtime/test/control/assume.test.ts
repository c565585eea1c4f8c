// Skipping needs a real runner, and is tested in e2e/kit.test.ts.
import { expect, test } from 'vitest';
import { reports } from '../reports.js';

test('a true assumption does nothing', async () => {
  expect(await reports(`assume(1 < 2);`)).toBe('');
});

test('with no test to skip, it fails hard', async () => {
  const report = await reports(`
    const cores = 2;
    assume(cores >= 8, 'needs a big machine');
    check(false);
  `);
  expect(report).toMatchInlineSnapshot(`
    "assume 0.0.0 failed (a.test.ts:2:1)

      needs a big machine

      assume(cores >= 8)
             │     │
             2     false

      There is no running test to skip."
  `);
});

test('a promise is a missing await', async () => {
  const report = await reports(`
    const online = async () => true;
    assume(online());
  `);
  expect(report).toMatchInlineSnapshot(`
    "assume 0.0.0 failed (a.test.ts:2:1)

      assume(online())
             │
             [Promise]

      The condition is a promise. Add await."
  `);
});
