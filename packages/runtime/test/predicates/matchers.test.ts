import { difference, equal, like, must, subset, where } from 'checkmust';
import { expect as jest } from 'expect';
import { describe, expect, test } from 'vitest';
import { show } from '../../src/print/printer.js';

describe.each([
  ['Vitest', expect],
  ['Jest', jest],
])("%s's matchers", (_, host) => {
  const map = (n) => new Map([[n, n]]);

  test('compare their parts by our rules', () => {
    must(equal({ m: map(1), more: 1 }, host.objectContaining({ m: map(1) })));
    must(!equal({ m: map(1) }, host.objectContaining({ m: map(2) })));
    must(equal([0, map(1)], host.arrayContaining([map(1)])));
    must(!equal([map(1)], host.arrayContaining([map(2)])));
    must(!equal({ a: { b: undefined } }, host.objectContaining({ a: {} })));
    must(!equal({ a: 1 }, host.objectContaining({ a: 1, b: undefined })));
  });

  test('do so when negated, and on either side', () => {
    must(equal({ m: map(1) }, host.not.objectContaining({ m: map(2) })));
    must(!equal({ m: map(1) }, host.not.objectContaining({ m: map(1) })));
    must(equal([map(1)], host.not.arrayContaining([map(2)])));
    must(subset([host.objectContaining({ m: map(1) })], [{ m: map(1) }]));
    must(!subset([host.objectContaining({ m: map(2) })], [{ m: map(1) }]));
  });

  test('follow the options, but not the looseness of like', () => {
    must(
      equal({ n: 1.01, id: 1 }, host.objectContaining({ n: 1, id: 2 }), {
        tolerance: 0.1,
        ignore: ['id'],
      }),
    );
    const got = { user: { team: { id: 1, name: 'a' } } };
    must(!like(got, { user: host.objectContaining({ team: { id: 1 } }) }));
    must(like(got, { user: host.objectContaining({ team: { id: 1, name: 'a' } }) }));
  });

  test('see inherited properties, and reject what is no object', () => {
    must(equal(new TypeError('a'), host.objectContaining({ name: 'TypeError' })));
    must(!equal(null, host.objectContaining({ a: 1 })) && !equal({}, host.arrayContaining([1])));
  });

  test('let an error in a where reach the caller', () => {
    const broken = host.objectContaining({ a: where((value) => value.no.such) });
    expect(() => equal({ a: 1 }, broken)).toThrow(TypeError);
    expect(() => like({ a: 1 }, broken)).toThrow(TypeError);
  });

  test('show the one field that is wrong', () => {
    const want = { user: host.objectContaining({ id: host.any(Number), age: 37 }) };
    expect(difference({ user: { id: 1, age: 36, name: 'Ada' } }, want)).toBe(
      '1 difference (- got, + want):\n.user.age\n- 36\n+ 37\n(1 property equal)',
    );
  });

  test('print as what they stand for', () => {
    const want = host.objectContaining({
      id: host.any(Number),
      tags: host.arrayContaining([host.stringMatching(/a/)]),
    });
    must(
      show(want) ===
        'ObjectContaining { id: Any<Number>, tags: ArrayContaining(1) [StringMatching(/a/)] }',
    );
  });
});

test("Jest's arrayOf compares by our rules", () => {
  must(equal([new Set([1])], jest.arrayOf(new Set([1]))));
  must(!equal([new Set([1]), new Set([2])], jest.arrayOf(new Set([1]))));
});

test("Vitest's toBeOneOf compares by our rules, as does its objectContaining on an array", () => {
  const [one, two] = [1, 2].map((n) => () => new Set([n]));
  must(equal(one(), expect.toBeOneOf([two(), one()])) && !equal(one(), expect.toBeOneOf([two()])));
  must(equal(one(), expect.not.toBeOneOf([two()])));
  must(equal([one()], expect.objectContaining({ 0: one() })));
  must(!equal([one()], expect.objectContaining({ 0: two() })));
  must(!equal([1], jest.objectContaining({ 0: 1 })));
});
