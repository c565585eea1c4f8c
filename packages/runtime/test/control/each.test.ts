import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { check, CheckError, collect, configure, each, must } from '../../src/index.js';
import { failures, reports } from '../reports.js';

const thrownBy = (fn) => {
  try {
    fn();
  } catch (error) {
    return error;
  }
};

test('a report gives the index, name, line and value of the row, and later rows still run', async () => {
  const report = await reports(`
    const rows = [
      { name: 'small', n: 1 },
      { name: 'fine', n: 5 },
      { n: 2, password: 'hunter2' },
    ];
    each(rows, ({ n }) => {
      must(n > 3);
    });
  `);
  expect(report).toMatchInlineSnapshot(`
    "must 0.0.0 failed (a.test.ts:7:3)

      must(n > 3)
           │ │
           1 false

      row 0 'small' (a.test.ts:2): { name: 'small', n: 1 }

    must 0.0.0 failed (a.test.ts:7:3)

      must(n > 3)
           │ │
           2 false

      row 2 (a.test.ts:4): { n: 2, password: [redacted] }"
  `);
});

test('a table that grew after it was written gives no lines', async () => {
  const found = await failures(`
    const rows = [1];
    rows.unshift(0);
    each(rows, (n) => check(n > 0));
  `);
  expect(found.map((failure) => failure.context)).toEqual([['row 0: 0']]);
});

test('nested tables name both rows', async () => {
  const found = await failures(`
    each(['a'], () => each(new Map([['k', 1]]), () => must(false)));
  `);
  expect(found.map((failure) => failure.context)).toEqual([
    ["row 0 (a.test.ts:1): 'a'", "row 0: ['k', 1]"],
  ]);
});

test('a getter called name is not called for the report', () => {
  let calls = 0;
  const row = Object.defineProperty({}, 'name', { get: () => calls++ });
  const found = collect(() => each([row, null], () => must(false)));
  expect(found.map((failure) => failure.context)).toEqual([['row 0: {}'], ['row 1: null']]);
  expect(calls).toBe(0);
});

test('asynchronous rows run one after another, also after a failure', async () => {
  const log = [];
  const found = await collect(() =>
    each([5, 0, 1], async (delay, index) => {
      log.push(`start ${index}`);
      await sleep(delay);
      log.push(`end ${index}`);
      must(delay === 0);
    }),
  );
  expect(log.join()).toBe('start 0,end 0,start 1,end 1,start 2,end 2');
  expect(found.map((failure) => failure.context)).toEqual([['row 0: 5'], ['row 2: 1']]);
});

test('it returns a promise only once a row does', async () => {
  expect(each([1], () => 1)).toBeUndefined();
  const seen = [];
  const done = each([0, 1, 2], (n) => (seen.push(n), n === 1 ? sleep(1) : undefined));
  expect(seen).toEqual([0, 1]);
  await done;
  expect(seen).toEqual([0, 1, 2]);
});

test('another error stops the table and propagates unchanged', async () => {
  const boom = new RangeError('boom');
  const seen = [];
  const row = (n) => {
    seen.push(n);
    throw boom;
  };
  expect(thrownBy(() => each([1, 2], row))).toBe(boom);
  await expect(each([3, 4], async (n) => row(n))).rejects.toBe(boom);
  expect(seen).toEqual([1, 3]);
});

test('with nothing listening, every row runs and every failure is thrown', () => {
  expect(thrownBy(() => each([0, 1], (n) => check(n > 0)))).toBeInstanceOf(CheckError);
  const error = thrownBy(() => each([1, 2], () => each([3, 4], (n) => must(n < 0))));
  expect(error.errors.map((one) => one.failure.context.join(', '))).toEqual([
    'row 0: 1, row 0: 3',
    'row 0: 1, row 1: 4',
    'row 1: 2, row 0: 3',
    'row 1: 2, row 1: 4',
  ]);
  const messages = error.errors.map((one) => one.message);
  expect(error.message).toBe(['4 failures in each', ...messages].join('\n\n'));
});

test('with nothing listening, another error does not lose the failures before it', () => {
  const error = thrownBy(() => each([{ n: 0 }, null], (row) => must(row.n > 0)));
  expect(error.errors.map((one) => one.name)).toEqual(['CheckError', 'TypeError']);
});

test('a long list of unheard failures is cut in the message only', () => {
  const error = thrownBy(() => each(Array(25).keys(), () => must(false)));
  expect(error.errors).toHaveLength(25);
  expect(error.message.split('\n').at(-1)).toBe('… 15 more failures, in this error\'s "errors"');
});

test('onFailure hears a failed must in a row', () => {
  const heard = [];
  configure({ onFailure: (failure) => heard.push(failure.context[0]) }, () =>
    each([1, 2], () => must(false)),
  );
  expect(heard).toEqual(['row 0: 1', 'row 1: 2']);
});

test.each([
  [[], () => {}, 'each got no rows, so it would check nothing'],
  [Promise.resolve([1]), () => {}, 'but was given a Promise. Add await.'],
  ['ab', () => {}, 'another iterable object, but was given a string.'],
  [{ a: 1 }, () => {}, 'but was given an object.'],
  [[1], undefined, 'each needs a function'],
])('a wrong call is a usage error: %#', (rows, fn, message) => {
  expect(() => each(rows, fn)).toThrow(message);
});
