// Each predicate with each kind of argument. One that it cannot judge has to be a usage error, since
// `!` would make a pass of `false`.
import { describe, expect, test, vi } from 'vitest';
import * as checkmust from '../../src/index.js';

const { always, calledWith, causedBy, contains, containsRun, disjoint, distinct } = checkmust;
const { empty, equal, eventually, findCause, jsonEqual, like, near, rejects } = checkmust;
const { sameMembers, subset, throws, where } = checkmust;

const USAGE = 'usage error';

async function outcomeOf(run) {
  try {
    return await run();
  } catch (error) {
    if (error.code === 'ERR_CHECKMUST_USAGE') return USAGE;
    throw error;
  }
}

const fail = () => {
  throw new Error('a');
};

describe('every kind of argument', () => {
  const KINDS = {
    string: () => 'a',
    bytes: () => Buffer.from('a'),
    Map: () => new Map([['a', 1]]),
    Set: () => new Set(['a']),
    object: () => ({ a: 1 }),
    null: () => null,
  };
  const OUTCOMES = { T: true, F: false, U: USAGE };
  const mock = vi.fn();
  mock('a');

  // A letter for each kind, in the order above. `x` and `y` are two values of that kind.
  test.each([
    ['TTTTTT', (x, y) => equal(x, y)],
    ['FFFFFF', (x) => equal(x, ['a'])],
    ['TTTTTT', (x, y) => like(x, y)],
    ['FFUFTF', (x) => like(x, { a: 1 })],
    ['FFFUFF', (x) => like(x, ['a'])],
    ['UTTTTU', (x, y) => near(x, y, 1)],
    ['UUUUUU', (x) => near(x, [97], 1)],
    ['UUUUUU', (x) => near(1, 1, x)],
    ['FFFFFU', (x) => empty(x)],
    ['TTTTUU', (x) => contains(x, 'a')],
    ['FFFFUU', (x) => contains(x, 'z')],
    ['TTFFUU', (x, y) => contains(x, y)],
    ['TUUUUU', (x) => contains('abc', x)],
    ['TTUUUU', (x) => contains(Buffer.from('abc'), x)],
    ['TFFFFF', (x) => contains(['a'], x)],
    ['UUUTUU', (x) => containsRun(x, ['a'])],
    ['UUUTUU', (x) => containsRun(['a'], x)],
    ['UTTTUU', (x, y) => containsRun(x, y)],
    ['UUUTUU', (x) => sameMembers(x, ['a'])],
    ['UUUTUU', (x) => sameMembers(['a'], x)],
    ['UTTTUU', (x, y) => sameMembers(x, y)],
    ['UUUTUU', (x) => subset(x, ['a'])],
    ['UUUTUU', (x) => subset(['a'], x)],
    ['UTTTUU', (x, y) => subset(x, y)],
    ['UUUFUU', (x) => disjoint(x, ['a'])],
    ['UUUFUU', (x) => disjoint(['a'], x)],
    ['UFFFUU', (x, y) => disjoint(x, y)],
    ['UTTTUU', (x) => distinct(x)],
    ['FFUUUU', (x) => jsonEqual(x, { a: 1 })],
    ['FUUUTF', (x) => jsonEqual('{"a":1}', x)],
    ['UUUUUU', (x) => calledWith(x, 'a')],
    ['TFFFFF', (x) => calledWith(mock, x)],
    ['UUUUUU', (x) => throws(x)],
    ['TUUUFU', (x) => throws(fail, x)],
    ['UUUUUU', (x) => rejects(x)],
    ['TUUUFU', (x) => rejects(fail, x)],
    ['TTTTTT', (x, y) => rejects(Promise.reject(x), y)],
    ['FFFFFF', (x) => causedBy(x, Error)],
    ['TUUUFU', (x) => causedBy(new Error('a'), x)],
    ['TTTTTT', (x, y) => causedBy(new Error('-', { cause: x }), y)],
    ['UUUUUU', (x) => findCause(new Error('a'), x)],
    ['UUUUUU', (x) => eventually(x)],
    ['UUUUUU', (x) => always(x)],
    ['UUUUUU', (x) => where(x)],
  ])('%s: %s', async (letters, run) => {
    const [got, want] = [{}, {}];
    for (const [index, [kind, make]] of Object.entries(KINDS).entries()) {
      got[kind] = await outcomeOf(() => run(make(), make()));
      want[kind] = OUTCOMES[letters[index]];
    }
    expect(got).toEqual(want);
  });
});

const colours = new Map([['blue', 5]]);
const headers = new Headers({ accept: 'text/html' });

test.each([
  [true, () => contains(Buffer.from('fatal error'), Buffer.from('error'))],
  [true, () => contains(Buffer.from('aaé'), 'aé')],
  [false, () => contains(Buffer.from('erro'), Buffer.from('error'))],
  [false, () => contains(Buffer.from('an error').subarray(4), 'error')],
  [true, () => contains(Buffer.of(7), 7)],
  [USAGE, () => contains(Float64Array.of(1, 2), [1, 2])],
  [USAGE, () => contains(colours, ['blue', 5])],
  [false, () => contains(colours, ['blue', 6])],
  [true, () => contains(new Map([[['blue', 5], 1]]), ['blue', 5])],
  [USAGE, () => contains(headers, 'accept')],
  [true, () => contains(headers, ['accept', 'text/html'])],
  [true, () => subset([['blue', 5]], colours)],
  [true, () => subset([where(Array.isArray)], colours)],
  [true, () => disjoint([], colours)],
  [USAGE, () => jsonEqual('{"a":1}', '{"a":1,}')],
  [USAGE, () => jsonEqual('{a:1}', '{a:1}')],
  [false, () => jsonEqual('{a:1}', '{"a":1}')],
  [true, () => jsonEqual('"{a"', '{a')],
  [true, () => jsonEqual(JSON.stringify(Buffer.of(1)), Buffer.of(1))],
  [USAGE, () => jsonEqual('{}', headers)],
  [USAGE, () => like({ headers }, { headers: { accept: 'text/html' } })],
  [false, () => like({ headers }, { headers: { accept: 'text/css' } })],
  [false, () => like({ id: 1, headers }, { id: 2, headers: { accept: 'text/html' } })],
  [true, () => like(colours, { size: 1 })],
  [USAGE, () => throws(fail, { message: /a/ })],
  [false, () => throws(fail, { message: /b/ })],
  [USAGE, () => throws(fail, [TypeError, Error])],
  [false, () => throws(() => 1, null)],
  [USAGE, () => causedBy(fail, Error)],
  [USAGE, () => causedBy(Promise.resolve(new Error()), Error)],
])('%s: %s', async (outcome, run) => {
  expect(await outcomeOf(run)).toBe(outcome);
});

test('findCause gives the nearest instance of the class', () => {
  const [deep, nearer] = [new RangeError('deep'), new RangeError('near')];
  const error = new AggregateError([new Error('a', { cause: deep }), nearer]);
  expect(findCause(error, RangeError)).toBe(nearer);
  expect(findCause(error, Error)).toBe(error);
  expect(findCause(error, TypeError)).toBeUndefined();
});
