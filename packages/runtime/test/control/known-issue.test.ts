import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { check, collect, each, knownIssue, must } from '../../src/index.js';
import { reports } from '../reports.js';

test('soft and hard failures inside are expected, and those outside are not', async () => {
  const found = await collect(async () => {
    knownIssue('soft', () => check(false));
    knownIssue('hard', () => must(false));
    knownIssue('rows', () => each([1, 2], () => must(false)));
    await knownIssue('soft, later', () => sleep(1).then(() => check(false)));
    await knownIssue('hard, later', () => sleep(1).then(() => must(false)));
    check(false, 'outside');
  });
  expect(found.map((failure) => failure.message)).toEqual(['outside']);
});

test('it fails when nothing inside does', async () => {
  const report = await reports(`
    pack('cents', () => knownIssue('rounds down', () => check(1 < 2)));
  `);
  expect(report).toMatchInlineSnapshot(`
    "check failed: cents (a.test.ts:1:21)

      known issue: rounds down

      No check failed inside knownIssue. If the issue is fixed, remove knownIssue;
      if it comes and goes, pass { intermittent: true }."
  `);
});

test("that failure points at the user's line, also after an await", async () => {
  const error = await knownIssue('fixed', () => sleep(1)).catch((thrown) => thrown);
  expect(error.stack.split('\n').find((line) => /^ +at /.test(line))).toContain(
    'known-issue.test.ts',
  );
});

test('an intermittent issue may pass or fail', () => {
  const run = (ok) => knownIssue('flaky', () => check(ok), { intermittent: true });
  expect(collect(() => [true, false].forEach(run))).toEqual([]);
});

test('another error is not hidden', async () => {
  const typo = () => check(false) || JSON.parse('{');
  expect(() => knownIssue('bug', typo)).toThrow(SyntaxError);
  await expect(knownIssue('bug', async () => typo())).rejects.toThrow(SyntaxError);
});

test('a failure after it returned is a real one', async () => {
  const found = await collect(async () => {
    let late;
    knownIssue('bug', () => {
      late = sleep(1).then(() => check(false, 'late'));
      check(false);
    });
    await late;
  });
  expect(found.map((failure) => failure.message)).toEqual(['late']);
});

test.each([
  [[() => {}], 'knownIssue needs a reason and a function'],
  [['why', () => {}, { flaky: true }], "knownIssue has no option 'flaky'. Use { intermittent }."],
  [['why', () => {}, { intermittent: 1 }], 'intermittent must be true or false, but is 1.'],
  [['why', () => {}, true], 'knownIssue takes its options as { intermittent }, but got true.'],
])('a wrong call is a usage error: %#', (args, message) => {
  expect(() => knownIssue(...args)).toThrow(message);
});
