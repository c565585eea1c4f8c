import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as checkmust from '../../src/index.js';

const { always, caught, causedBy, check, CheckError, collect, contains, containsRun } = checkmust;
const { definePredicate, distinct, empty, equal, eventually, jsonEqual, must, near } = checkmust;
const { disjoint, rejects, sameMembers, subset, throws, where } = checkmust;

const raise = (error) => () => {
  throw error;
};

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

function* letters() {
  yield* 'abc';
}

const loop = new Error('loop');
loop.cause = loop;

test.each([
  [true, () => near(100n, 101n, 1)],
  [true, () => near(Uint8Array.of(1), Uint8Array.of(2), 1)],
  [true, () => near(0.001, 0, { relative: 0.1, absolute: 0.01 })],
  [false, () => near(NaN, 1, Infinity)],
  [false, () => near([1], [1, 2], 1)],
  [true, () => [[], {}, '', new Set(), new Headers(), Buffer.of()].every((one) => empty(one))],
  [false, () => empty({ a: undefined })],
  [false, () => empty(naturals())],
  [true, () => contains(naturals(), 5000)],
  [true, () => contains(new Map([[{ a: 1 }, 2]]), { a: 1 })],
  [false, () => contains(new Map([['a', 'b']]), 'b')],
  [true, () => containsRun([1, 1, 1, 2], [1, 1, 2])],
  [true, () => containsRun([], [])],
  [true, () => containsRun(letters(), ['b', 'c'])],
  [true, () => sameMembers(letters(), new Set('cab'))],
  [true, () => subset(letters(), letters())],
  [false, () => disjoint(letters(), letters())],
  [true, () => distinct(letters())],
  [false, () => sameMembers([[1, 2]], [[2, 1]])],
  [true, () => subset([1, 1, where((n) => n > 1)], [1, 2])],
  [true, () => distinct([0, -0, '0', () => {}, () => {}])],
  [true, () => jsonEqual(Buffer.from('\ufeff{"b":-0,"a":1e1}'), { a: 10, b: 0, c: undefined })],
  [true, () => jsonEqual('["1970-01-01T00:00:00.000Z",5]', [new Date(0), expect.any(Number)])],
  [true, () => jsonEqual('{"a":1}', '{ "a": 1 }')],
  [false, () => jsonEqual('1', '1')],
  [false, () => jsonEqual(Buffer.of(0x22, 0xff, 0x22), '\ufffd')],
  [true, () => throws(raise(undefined))],
  [true, () => throws(raise('plain text'), 'text')],
  [true, () => throws(() => runInNewContext('null.a'), TypeError)],
  [true, () => throws(raise(new RangeError('a')), new RangeError('a'))],
  [false, () => throws(raise(new RangeError('a')), new Error('a'))],
  [true, () => throws(raise(new Error('no file: a')), /^no file/)],
  [false, () => throws(raise(new Error('read: no file')), /^no file/)],
  [
    true,
    () =>
      throws(
        raise(loop),
        where((error) => error === loop),
      ),
  ],
  [
    false,
    () =>
      throws(
        raise(new Error('a')),
        where((error) => error === loop),
      ),
  ],
  [true, () => rejects(raise(new Error('early')), 'early')],
  [false, () => causedBy(loop, TypeError)],
])('%s: %s', async (result, run) => {
  expect(await run()).toBe(result);
});

test('caught returns the error, later for an async function, and keeps a wrong one as the cause', async () => {
  const error = new RangeError('a');
  expect(caught(raise(error), RangeError)).toBe(error);
  expect(await caught(() => Promise.reject(error))).toBe(error);
  await expect(caught(async () => 1)).rejects.toBeInstanceOf(CheckError);
  const failure = caught(() => caught(raise(error), TypeError), CheckError);
  expect(failure.cause).toBe(error);
  expect(failure.stack.split('\n').find((line) => line.includes(' at '))).toContain(
    'behaviour.test.ts',
  );
});

describe('polling', () => {
  afterEach(() => vi.useRealTimers());
  const patient = { interval: 1, timeout: 60_000 };

  test('checks, musts and errors inside an attempt fail only that attempt', async () => {
    let attempts = 0;
    const settle = async () => {
      if (++attempts === 1) throw new Error('not yet');
      must(attempts > 2);
      await null;
      check(attempts > 3);
      return true;
    };
    expect(await collect(async () => must(await eventually(settle, patient)))).toEqual([]);
    expect(attempts).toBe(4);
  });

  test('a check that fails after its attempt is not lost', async () => {
    const found = await collect(async () => {
      let late;
      await eventually(() => !!(late = new Promise(setImmediate).then(() => check(false))));
      await late;
    });
    expect(found).toHaveLength(1);
  });

  test('it runs on real time under fake timers', async () => {
    vi.useFakeTimers();
    let attempts = 0;
    expect(await eventually(() => ++attempts > 2, patient)).toBe(true);
    expect(await always(() => true, { timeout: 5 })).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('an attempt that hangs is no pass for always', async () => {
    expect(await always(() => new Promise(() => {}), { timeout: 1 })).toBe(false);
  });

  test('a signal rejects with its reason, also during an attempt', async () => {
    const controller = new AbortController();
    const polling = eventually(() => new Promise(() => {}), {
      ...patient,
      signal: controller.signal,
    });
    controller.abort(new Error('stop'));
    await expect(polling).rejects.toThrow('stop');
  });
});

test('misuse is an error that ! cannot turn into a pass', async () => {
  const misuses = [
    () => equal(undefined),
    () => equal(1, 1, 'message'),
    () => equal(1, 1, { anyorder: true }),
    () => equal(1, 1, { anyOrder: 'yes' }),
    () => equal(1, 1, { ignore: 'id' }),
    () => equal(1, 1, { ignore: ['a..b'] }),
    () => equal(1, 1, { compare: () => 0 }),
    () =>
      equal(
        1,
        where(async () => false),
      ),
    () => where(5),
    () => near('a', 1, 0.1),
    () => near(['a'], [1], 0.1),
    () => near(1, new Date(), 1),
    () => near(1, 1),
    () => near(new Date(), new Date(), { relative: 0.1 }),
    () => empty(null),
    () => empty(Promise.resolve([])),
    () => contains('a1', 1),
    () => contains({ a: 1 }, 'a'),
    () => contains(Readable.from(['a']), 'a'),
    () => sameMembers('ab', 'ba'),
    () => jsonEqual({}, {}),
    () => jsonEqual('{}', new Map()),
    () => throws(5),
    () => throws(() => Promise.reject(new Error())),
    () => throws(raise(1), (error) => error === 1),
    () => throws(raise(1), ''),
    () => rejects(5),
    () => rejects(() => 5),
    () => causedBy(new Error()),
    () => caught(raise(1), 'text'),
    () => eventually(true),
    () => eventually(() => true, 500),
    () => eventually(() => near('a', 1, 1)),
    () => always(() => true, { timeout: Infinity }),
    () => always(() => true, { timout: 1 }),
    () => definePredicate(() => true),
    () => definePredicate(() => 1, String)(),
  ];
  const messages = [];
  for (const misuse of misuses) {
    const error = await caught(async () => misuse(), TypeError);
    expect(error.code).toBe('ERR_CHECKMUST_USAGE');
    messages.push(error.message);
  }
  expect(messages.join('\n')).toMatchInlineSnapshot(`
    "checkmust: an argument is missing. The call is equal(got, want).
    checkmust: the third argument is an object of options, such as { anyOrder: true }. A message goes to the check: check(equal(got, want), 'message').
    checkmust: equal has no option 'anyorder'. Use { ignore, anyOrder, tolerance, ignoreCase, omitEmpty, compare }.
    checkmust: equal: anyOrder must be true or false, but is 'yes'.
    checkmust: equal: ignore must be an array of paths and classes, such as ['orders[*].id', Date], but is 'id'.
    checkmust: "a..b" is not a path to ignore. Write it like 'orders[*].id', 'users.*.seenAt' or 'headers["x.id"]'.
    checkmust: compare returned a number. Return true, false or undefined.
    checkmust: where returned a promise, but has to answer at once. Await the value first.
    checkmust: where needs a function, but was given a number.
    checkmust: near needs numbers, dates or collections of them, but was given a string.
    checkmust: near needs numbers, dates or collections of them, but was given a string.
    checkmust: near cannot measure from a number to a date. Convert one of them.
    checkmust: a tolerance is a number that is not negative, such as 0.01, or { absolute, relative } with at least one such number.
    checkmust: dates have no relative tolerance. Give near a number of milliseconds.
    checkmust: empty needs a string, a collection or a plain object, but was given null.
    checkmust: empty needs a string, a collection or a plain object, but was given a Promise. Add await.
    checkmust: contains needs a string to look for in a string, but was given a number.
    checkmust: contains needs a string or an iterable, but was given an object.
    checkmust: contains needs a string or an iterable, but was given a Readable. Read it with for await first.
    checkmust: sameMembers needs an array, a Set or another iterable object, but was given a string.
    checkmust: jsonEqual needs JSON as a string or as bytes, but was given an object.
    checkmust: jsonEqual needs a want that JSON can hold, but was given a Map.
    checkmust: throws needs a function to call, but was given a number.
    checkmust: throws was given a function that returns a promise. Use await rejects(…).
    checkmust: a function that describes an error must be a class. Wrap a test in where(…).
    checkmust: every message contains ''. Leave it out, or write /^$/.
    checkmust: rejects needs a promise, or a function that returns one, but was given a number.
    checkmust: rejects was given a function that returns no promise. Use throws(…).
    checkmust: causedBy needs a description of the cause, but was given undefined.
    checkmust: caught needs a class as its second argument, but was given a string.
    checkmust: eventually needs a function to call again, but was given a boolean.
    checkmust: eventually takes its options as { timeout, interval, signal }, but got 500.
    checkmust: near needs numbers, dates or collections of them, but was given a string.
    checkmust: always: timeout must be a number of milliseconds from 0 to 2147483647, but is Infinity.
    checkmust: always has no option 'timout'. Use { timeout, interval, signal }.
    checkmust: definePredicate needs two functions: the test, and its explanation.
    checkmust: the test of a predicate returned number. Return a boolean, or an object with a boolean result."
  `);
});
