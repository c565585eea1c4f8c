import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { expect as jest } from 'expect';
import { JSDOM } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import { difference, equal, like, where } from '../../src/index.js';
import { nested, revoked, shared } from './values.js';

class Cents {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get amount() {
    return this.#n;
  }
}
class Bag {
  #items;
  constructor(n) {
    this.#items = [n];
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}
class Id {
  #n;
  constructor(n) {
    this.#n = n;
  }
  toJSON() {
    return this.#n;
  }
}
class Vault {
  #n = 0;
  open() {
    return this.#n;
  }
}
class Version {
  constructor(n) {
    this.n = n;
    this.cache = Symbol();
  }
  equals(other) {
    return this.n === other.n;
  }
}
class Page extends Array {}
const hidden = new WeakMap();
class Legacy {
  constructor() {
    hidden.set(this, 1);
  }
}
const key = Symbol('key');
const { document } = new JSDOM().window;

function ring(n) {
  const parent = { children: [] };
  parent.children.push({ parent, n: 0 }, { parent, n, peers: new Set([parent]) });
  return parent;
}

describe.each(
  Object.entries({
    cycles: ring,
    'Sets of objects': (n) => new Set([{ a: 0 }, { a: 0 }, { a: n }]),
    'keys of a Map that are objects': (n) => new Map([[{ n }, 1]]),
    'values of a Map under keys that are alike': (n) =>
      new Map([
        [{}, 0],
        [{}, n],
      ]),
    'typed arrays': (n) => Float64Array.of(NaN, n),
    Buffers: (n) => Buffer.of(n),
    ArrayBuffers: (n) => Uint8Array.of(n).buffer,
    DataViews: (n) => new DataView(Uint8Array.of(9, n).buffer, 1),
    Dates: (n) => new Date(n),
    RegExps: (n) => new RegExp('a', n === 1 ? 'g' : 'i'),
    URLs: (n) => new URL(`https://example.com/${n}`),
    URLSearchParams: (n) => new URLSearchParams(`a=0&a=${n}`),
    Headers: (n) => new Headers({ a: `${n}` }),
    'causes of errors': (n) => new Error('a', { cause: { n } }),
    AggregateErrors: (n) => new AggregateError([new Error(`${n}`)]),
    DOMExceptions: (n) => new DOMException('a', `Name${n}`),
    'boxed values': (n) => Object(BigInt(n)),
    'sparse arrays': (n) => Object.assign(new Array(3), { [n]: undefined }),
    'a billion holes': (n) => Object.assign(new Array(1e9), { 5: n }),
    'symbol keys': (n) => ({ [key]: n }),
    'named properties of an Array subclass': (n) => Object.assign(new Page(), { n }),
    'private state behind a getter': (n) => new Cents(n),
    'private state behind an iterator': (n) => new Bag(n),
    'private state behind toJSON': (n) => new Id(n),
    'an equals method': (n) => new Version(n),
    'DOM nodes': (n) => Object.assign(document.createElement('p'), { id: `${n}` }),
    'a graph that shares its nodes': (n) => shared(50, n),
    'objects nested 100,000 deep': (n) => nested(100_000, n),
    'arrays nested 100,000 deep': (n) => nested(100_000, n, (next) => [0, next]),
    'Sets nested 5,000 deep': (n) => nested(5000, n, (next) => new Set([0, next])),
  }),
)('%s', (_, make) => {
  test('are compared, also as members of a Set', () => {
    const [one, same, two, alsoTwo] = [1, 1, 2, 2].map(make);
    expect([equal(one, same), equal(one, two)]).toEqual([true, false]);
    expect(equal(new Set([one, two]), new Set([alsoTwo, same]))).toBe(true);
    expect(equal(new Set([one, same]), new Set([two, one]))).toBe(false);
    expect(difference(one, two).length).toBeLessThan(2000);
  });
});

test.each(
  Object.entries({
    promises: () => Promise.resolve(1),
    WeakMaps: () => new WeakMap(),
    WeakRefs: () => new WeakRef(document),
    generators: () => (function* () {})(),
    iterators: () => [].values(),
    Blobs: () => new Blob(['a']),
    Responses: () => new Response('a'),
    'instances with a native handle': () => createHash('sha1'),
    formatters: () => new Intl.NumberFormat('en'),
    'instances with only private state': () => new Vault(),
    'instances with state in a WeakMap': () => new Legacy(),
    'revoked proxies': revoked,
  }),
)('%s equal only themselves', (_, make) => {
  const one = make();
  expect([equal([one], [one]), equal([one], [make()])]).toEqual([true, false]);
});

test('values of another realm are compared like local ones', () => {
  const source = `[[1], { a: new Date(0) }, new Map([[{}, new Set([/a/])]]), new TypeError('a'), Uint8Array.of(1)]`;
  expect(difference(runInNewContext(source), (0, eval)(source))).toBe('');
  expect(equal(runInNewContext(`new TypeError('a')`), new RangeError('a'))).toBe(false);
  expect(
    equal({ at: runInNewContext('new Date(0)') }, { at: new Date(1) }, { ignore: [Date] }),
  ).toBe(true);
});

test('a date made under fake timers equals a real one', () => {
  const real = new Date(5);
  vi.useFakeTimers({ now: 5 });
  const fake = new Date();
  vi.useRealTimers();
  expect(difference(fake, real)).toBe('');
});

test('getters that keep making objects end in an error, not a hang', () => {
  class Signed {
    #n = 1;
    get negated() {
      return this.#n && new Signed();
    }
  }
  expect(() => equal(new Signed(), new Signed())).toThrow(/keep leading to new objects/);
});

test('collections whose members have to be tried work up to a stated depth, then end in an error', () => {
  const holds = (depth) =>
    like(
      nested(depth, 1, (next) => new Set([0, next])),
      nested(depth, 1, (next) => new Set([next])),
    );
  expect(holds(150)).toBe(true);
  expect(() => holds(5000)).toThrow(/nested more than 150 deep/);
});

test('an error in a callback reaches the caller while the verdict is open', () => {
  const broken = where((value) => value.no.such);
  expect(() => equal([1], [broken])).toThrow(TypeError);
  expect(equal([0, 1], [9, broken])).toBe(false);
});

describe('options', () => {
  const positive = where((n) => n > 0);
  const one = { n: 1 };
  const two = { n: 2 };
  test.each([
    [true, { a: [{ id: 1, n: 0 }] }, { a: [{ n: 0 }] }, { ignore: ['a[*].id'] }],
    [false, { a: [{ id: 1, n: 0 }] }, { a: [{ n: 1 }] }, { ignore: ['.a[*].id'] }],
    [false, { id: 1, a: { id: 1 } }, { id: 2, a: { id: 2 } }, { ignore: ['id'] }],
    [false, { a: one, b: one }, { a: two, b: two }, { ignore: ['a.n'] }],
    [true, { 'a.b': 1 }, { 'a.b': 2 }, { ignore: ['["a.b"]'] }],
    [true, new Map([['k', one]]), new Map([['k', two]]), { ignore: ['*.n'] }],
    [true, [0, 1], [0, 2], { ignore: ['[1]'] }],
    [true, { at: new Date(1) }, {}, { ignore: [Date] }],
    [false, { at: new Date(1) }, { at: null }, { ignore: [Date] }],
    [true, [[1, 2], [3]], [[3], [2, 1]], { anyOrder: true }],
    [false, [1, 1, 2], [1, 2, 2], { anyOrder: true }],
    [
      true,
      [
        { id: 1, n: 1 },
        { id: 2, n: 2 },
      ],
      [two, one],
      { anyOrder: true, ignore: ['*.id'] },
    ],
    // The first pairing that fits would leave another element without a partner.
    [true, [1, 2], [positive, 1], { anyOrder: true }],
    [true, [one, two], [{ n: positive }, one], { anyOrder: true }],
    [
      true,
      [
        [2, 0],
        [1, 1.9],
      ],
      [
        [1.5, 1],
        [2.5, 0],
      ],
      { anyOrder: true, tolerance: 1 },
    ],
    [true, { n: 1.04, at: new Date(0) }, { n: 1, at: new Date(0) }, { tolerance: 0.05 }],
    [false, [103], [100], { tolerance: { relative: 0.02 } }],
    [false, 1, Infinity, { tolerance: { relative: 1 } }],
    [true, new Set(['Straße']), new Set(['STRASSE']), { ignoreCase: true }],
    [false, { a: 1 }, { A: 1 }, { ignoreCase: true }],
    [true, { a: null, b: [], c: '' }, { a: undefined, d: {} }, { omitEmpty: true }],
    [false, { a: 0 }, {}, { omitEmpty: true }],
    [true, ['1'], [1], { compare: (a, b) => (typeof a === 'string' ? a === `${b}` : undefined) }],
    [false, [1], [1], { compare: (a) => (a === 1 ? false : undefined) }],
  ])('%#: %s for %o and %o under %o', (result, got, want, options) => {
    expect(equal(got, want, options)).toBe(result);
  });
});

test.each([
  ['Vitest', expect],
  ['Jest', jest],
])("%s's asymmetric matchers work inside a want, and where works inside theirs", (_, host) => {
  const want = {
    id: host.any(Number),
    tags: host.arrayContaining([where((tag) => tag === 'a')]),
    meta: host.not.objectContaining({ draft: true }),
  };
  expect(equal({ id: 1, tags: ['b', 'a'], meta: {} }, want)).toBe(true);
  expect(equal({ id: '1', tags: ['b', 'a'], meta: {} }, want)).toBe(false);
  expect(equal({ id: 1, tags: ['b'], meta: {} }, want)).toBe(false);
  expect(equal({}, { id: host.anything() })).toBe(false);
});

test('an object literal with asymmetricMatch is a matcher', () => {
  expect(equal([{ n: 1 }, 1], Array(2).fill({ asymmetricMatch: () => true }))).toBe(true);
});

test.each([
  [true, { a: { b: 1, c: 2 }, d: 3 }, { a: { b: 1 } }],
  [false, { a: {} }, { a: { b: undefined } }],
  [true, new Cents(5), { amount: 5 }],
  [true, new TypeError('a', { cause: 1 }), { message: 'a', name: 'TypeError' }],
  [true, [1, { a: 1, b: 2 }, 3], [{ a: 1 }, 3]],
  [false, [1, 2, 3], [3, 1]],
  [false, [1], [1, 1]],
  [true, new Set([{ a: 1, b: 1 }, { a: 1 }, 3]), new Set([{ a: 1 }, { b: 1 }])],
  [
    true,
    new Map([
      ['a', { b: 1, c: 2 }],
      ['d', 3],
    ]),
    new Map([['a', { b: 1 }]]),
  ],
  [false, { at: new Date(1) }, { at: new Date(2) }],
  [false, null, {}],
])('like %#: %s for %o and %o', (result, got, part) => {
  expect(like(got, part)).toBe(result);
});
