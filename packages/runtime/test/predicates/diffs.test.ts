import { expect as jest } from 'expect';
import { expect, test } from 'vitest';
import { difference } from '../../src/index.js';
import { nested, records, revoked, shared } from './values.js';

test('one insertion in an array is one change', () => {
  expect(difference([1, 2, 3, 4, 5], [1, 2, 9, 3, 4, 5])).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    [2]: only in want
    + 9
    (5 elements equal)"
  `);
});

test('a removal and a changed record are two changes', () => {
  expect(difference(records(30).toSpliced(4, 1), records(30).with(20, { id: 20, name: 'other' })))
    .toMatchInlineSnapshot(`
      "2 differences (- got, + want):
      [4]: only in want
      + { id: 4, name: 'user 4' }
      [19].name
      - 'user 20'
      + 'other'
      (28 elements and 1 property equal)"
    `);
});

test('a shifted array is two changes', () => {
  expect(difference([1, 2, 3, 4], [2, 3, 4, 5])).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    [0]: only in got
    - 1
    [3]: only in want
    + 5
    (3 elements equal)"
  `);
});

test('a missing property, an extra one and undefined are told apart', () => {
  expect(difference({ a: undefined, 'b-c': 1 }, { 'b-c': undefined, [Symbol('d')]: 2 }))
    .toMatchInlineSnapshot(`
    "3 differences (- got, + want):
    ['b-c']
    - 1
    + undefined
    [Symbol(d)]: only in want
    + 2
    .a: only in got
    - undefined"
  `);
});

test('a hole is told from undefined', () => {
  expect(difference(Object.assign(new Array(2), { 1: 1 }), [undefined, 1])).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    [0]: only in want
    + undefined
    (1 element equal)"
  `);
});

test('Maps and Sets go by key and by member', () => {
  expect(
    difference(
      {
        m: new Map([
          [{ k: 1 }, 'a'],
          ['x', 1],
        ]),
        s: new Set([1, 2]),
      },
      { m: new Map([[{ k: 1 }, 'b']]), s: new Set([2, 3]) },
    ),
  ).toMatchInlineSnapshot(`
    "4 differences (- got, + want):
    .m.get({ k: 1 })
    - 'a'
    + 'b'
    .m.get('x'): only in got
    - 1
    .s: only in got
    - 1
    .s: only in want
    + 3
    (1 element equal)"
  `);
});

test('strings go to lines and words', () => {
  expect(difference({ text: 'one\ntwo cats\nthree' }, { text: 'one\ntwo dogs\nthree' }))
    .toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .text
      'one'
    - 'two cats'
           ^^^^
    + 'two dogs'
           ^^^^
      'three'"
  `);
});

test('bytes are in hex', () => {
  expect(
    difference(
      Buffer.from('GIF89a, and some more bytes'),
      Buffer.from('GIF89a, and some More bytes!'),
    ),
  ).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    got has 27 bytes and want has 28
    - 00000010  20 6d 6f 72 65 20 62 79 74 65 73      more bytes
    + 00000010  20 4d 6f 72 65 20 62 79 74 65 73 21   More bytes!
                   ^^                            ^^"
  `);
});

test('errors differ by message and cause', () => {
  expect(
    difference(
      new Error('a', { cause: new TypeError('x') }),
      new Error('a', { cause: new RangeError('x') }),
    ),
  ).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .cause: TypeError against RangeError
    - TypeError('x')
    + RangeError('x')
    (2 properties equal)"
  `);
});

test('values that print alike get a line that says how they differ', () => {
  expect(
    difference(
      [Symbol('a'), () => {}, new (class A {})(), new WeakMap(), Object.create(null)],
      [Symbol('a'), () => {}, new (class A {})(), new WeakMap(), {}],
    ),
  ).toMatchInlineSnapshot(`
    "5 differences (- got, + want):
    [0]: two symbols that print alike, but only the same one is equal
    - Symbol(a)
    + Symbol(a)
    [1]: two functions that print alike, but only the same one is equal
    - [Function: (anonymous)]
    + [Function: (anonymous)]
    [2]: two classes that are both named A
    - A {}
    + A {}
    [3]: two objects whose contents cannot be read, so only the same one is equal
    - [WeakMap]
    + [WeakMap]
    [4]: no class against Object
    - [Object: null prototype] {}
    + {}"
  `);
});

test('Headers go by name, and secret ones are masked', () => {
  expect(
    difference(
      new Headers({ accept: 'a', authorization: 'x' }),
      new Headers({ accept: 'b', authorization: 'y' }),
    ),
  ).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    .get('accept')
    - 'a'
    + 'b'
    .get('authorization'): the redacted values differ
    - [redacted]
    + [redacted]"
  `);
});

test('all below a secret key is masked', () => {
  expect(
    difference(
      { credentials: { user: 'a', pin: 1 }, secret: Buffer.from('a') },
      { credentials: { user: 'b' }, secret: Buffer.from('b') },
    ),
  ).toMatchInlineSnapshot(`
    "3 differences (- got, + want):
    .credentials: the redacted values differ
    - [redacted]
    + [redacted]
    .credentials: only in got
    - [redacted]
    .secret: the redacted values differ
    - [redacted]
    + [redacted]"
  `);
});

test('the first differences are listed and the rest counted', () => {
  expect(
    difference(
      records(2000),
      records(2000).map((row) => ({ ...row, id: row.id + 0.5 })),
    ),
  ).toMatchInlineSnapshot(`
    "2,000 differences (- got, + want):
    [0].id
    - 0
    + 0.5
    [1].id
    - 1
    + 1.5
    [2].id
    - 2
    + 2.5
    [3].id
    - 3
    + 3.5
    [4].id
    - 4
    + 4.5
    [5].id
    - 5
    + 5.5
    [6].id
    - 6
    + 6.5
    [7].id
    - 7
    + 7.5
    … 1992 more differences
    (8 properties equal)"
  `);
});

test('one difference among 100,000 records is short', () => {
  expect(
    difference(records(100_000), records(100_000).with(54_321, { id: -1, name: 'user 54321' })),
  ).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    [54321].id
    - 54321
    + -1
    (99,999 elements and 1 property equal)"
  `);
});

test('a path 100,000 steps long is shortened', () => {
  expect(difference(nested(100_000, 1), nested(100_000, 2))).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .next.next.next.next.next.next … 99,988 steps … .next.next.next.next.next.next
    - 1
    + 2"
  `);
});

test('a difference in a shared node is not listed for each way to it', () => {
  expect(difference(shared(50, 1), shared(50, 2))).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .l.l.l.l.l.l … 39 steps … .l.l.l.l.l.leaf
    - 1
    + 2"
  `);
});

test('a getter that throws and a revoked proxy are differences', () => {
  expect(
    difference(
      {
        get a() {
          throw new Error('no');
        },
        b: revoked(),
      },
      { a: 1, b: {} },
    ),
  ).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    .a: comparing it threw Error: no
    .b: comparing it threw TypeError: Cannot perform 'has' on a proxy that has been revoked"
  `);
});

test('matchers say what they stand for', () => {
  expect(
    difference(
      [1, 2, 'c', {}],
      [
        expect.any(String),
        jest.closeTo(5),
        expect.stringMatching(/x/),
        jest.objectContaining({ a: 1 }),
      ],
    ),
  ).toMatchInlineSnapshot(`
    "4 differences (- got, + want):
    [0]
    - 1
    + Any<String>
    [1]
    - 2
    + NumberCloseTo 5 (2 digits)
    [2]
    - 'c'
    + StringMatching /x/
    [3]
    - {}
    + ObjectContaining { a: 1 }"
  `);
});

test('options shape the diff as they shape the verdict', () => {
  const got = { id: 1, sizes: [1.01, 2, 7] };
  const options = { ignore: ['id'], anyOrder: true, tolerance: 0.1 };
  expect(difference(got, { sizes: [2, 1, 8] }, options)).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    .sizes[2]: only in got
    - 7
    .sizes[2]: only in want
    + 8
    (2 elements and 1 property equal or ignored)"
  `);
});

test('equal values have no diff', () => {
  expect(difference([1, 2], [2, 1], { anyOrder: true })).toBe('');
});
