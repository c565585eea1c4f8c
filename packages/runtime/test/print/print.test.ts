import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { ReportPrinter } from '../../src/print/printer.js';
import { currentSettings } from '../../src/scope/current-settings.js';
import { dedent } from '../reports.js';

const show = (value, options = {}) => new ReportPrinter(currentSettings(options)).print(value);
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

class Point {
  x = 1;
}

// Each is source text, so that it can be evaluated in this realm and in another.
const VALUES = [
  [
    '[undefined, null, true, -0, NaN, 1n, Symbol("s")]',
    '[undefined, null, true, -0, NaN, 1n, Symbol(s)]',
  ],
  ['({ a: 1, "b c": [], [Symbol("s")]: {} })', "{ a: 1, 'b c': [], Symbol(s): {} }"],
  ['Object.assign([1, , 3], { extra: 4 })', '[1, <empty>, 3, extra: 4]'],
  ['new (class Point { x = 1 })', 'Point { x: 1 }'],
  ['new (class Stack extends Array {})(1, 2)', 'Stack(2) [1, 2]'],
  [
    'Object.freeze(Object.assign(Object.create(null), { a: 1 }))',
    '[Object: null prototype] { a: 1 }',
  ],
  ['new Map([[{ id: 1 }, "a"]])', "Map(1) { { id: 1 } => 'a' }"],
  ['new Set([1, "1"])', "Set(2) { 1, '1' }"],
  ['new (class Map { tiles = 4 })', 'Map { tiles: 4 }'],
  ['new Float64Array([0.5, -0])', 'Float64Array(2) [0.5, -0]'],
  ['new Uint8Array([1, 2]).buffer', 'ArrayBuffer(2) [1, 2]'],
  ['new DataView(new Uint8Array([1, 2, 3]).buffer, 1)', 'DataView(2) [2, 3]'],
  [
    '[new Date(0), new Date(NaN), /a\\/b/gi]',
    '[1970-01-01T00:00:00.000Z, Invalid Date, /a\\/b/gi]',
  ],
  [
    '[Object(1), Object("ab"), Object(false), Object(1n)]',
    "[Number(1), String('ab'), Boolean(false), BigInt(1n)]",
  ],
  [
    'new TypeError("outer", { cause: new Error("inner") })',
    "TypeError('outer') { cause: Error('inner') }",
  ],
  [
    'Object.assign(new AggregateError([1], "all"), { code: 7 })',
    "AggregateError('all') { errors: [1], code: 7 }",
  ],
  ['[function named() {}, () => {}]', '[[Function: named], [Function: (anonymous)]]'],
  ['[Promise.resolve(), new WeakMap(), new WeakRef({})]', '[[Promise], [WeakMap], [WeakRef]]'],
  ['{ const a = { list: [] }; a.list.push(a); a }', '{ list: [[Circular]] }'],
  ['{ const shared = {}; [shared, shared] }', '[{}, {}]'],
];

describe.each([
  ['this realm', (source) => (0, eval)(source)],
  ['another realm', (source) => runInNewContext(source)],
])('a value of %s', (_, evaluate) => {
  test.each(VALUES)('%s', (source, text) => {
    expect(show(evaluate(source))).toBe(text);
  });
});

test('prints the classes of the host', () => {
  expect(show(new URL('https://example.com/a?b=1'))).toBe("URL('https://example.com/a?b=1')");
  expect(show(new URLSearchParams('a=1'))).toBe("URLSearchParams(1) { 'a' => '1' }");
  expect(show(new Headers({ accept: 'x' }))).toBe("Headers { 'accept' => 'x' }");
  expect(show(Buffer.from('ab'))).toBe('Buffer(2) [97, 98]');
  expect(show(new DOMException('gone', 'AbortError'))).toBe("DOMException('gone')");
});

test.each([
  ['jsdom', () => new JSDOM().window.document],
  ['happy-dom', () => new Window().document],
])('prints the nodes of %s as markup', (_, open) => {
  const document = open();
  document.body.innerHTML = '<button class="ok">Save</button><!--note-->';
  const [button, comment] = document.body.childNodes;
  expect(show([button, button.firstChild, comment, document])).toBe(
    `[<button class="ok">Save</button>, Text('Save'), Comment('note'), [Document]]`,
  );
});

test.each([
  ["it's \\ \n\t", "'it\\'s \\\\ \\n\\t'"],
  ['9\u00a0kg\u200b', "'9\\u00a0kg\\u200b'"],
  ['e\u0301', "'e\\u0301'"],
  ['\x1b[31m\u202e\ud800\u{e0041}', "'\\u001b[31m\\u202e\\ud800\\u{e0041}'"],
  ['é 名前 हिन्दी ❤️ 👩‍💻', "'é 名前 हिन्दी ❤️ 👩‍💻'"],
])('escapes what cannot be seen, and nothing else: %j', (text, shown) => {
  expect(show(text)).toBe(shown);
});

describe('custom inspect', () => {
  test('may give text or another value', () => {
    expect(
      show({ [INSPECT]: (_, { stylize }, inspect) => stylize(`Money(${inspect('5')})`) }),
    ).toBe("Money('5')");
    expect(show({ [INSPECT]: () => new Point() })).toBe('Point { x: 1 }');
  });

  test('is passed over when it throws', () => {
    class Broken extends Point {
      [INSPECT]() {
        throw new Error('no');
      }
    }
    expect(show(new Broken())).toBe('Broken { x: 1 }');
  });

  test('cannot recurse without end', () => {
    class Endless {
      [INSPECT] = () => new Endless();
    }
    expect(show(new Endless())).toBe('Endless { … 1 more }');
  });
});

describe('printing changes nothing', () => {
  test('no getter, toJSON or overridden method is called', () => {
    const calls = [];
    const spy = (name) => () => void calls.push(name);
    const get = (name) => ({ get: spy(name), enumerable: true });
    const object = Object.defineProperties(
      {},
      { a: get('a'), constructor: get('constructor'), [Symbol.toStringTag]: get('tag') },
    );
    const error = Object.defineProperties(new Error('m'), {
      name: get('name'),
      cause: get('cause'),
    });
    class Cache extends Map {}
    Object.defineProperties(Cache.prototype, { size: get('size'), entries: get('entries') });
    class Day extends Date {}
    Object.assign(Day.prototype, { toJSON: spy('toJSON'), toISOString: spy('toISOString') });
    expect(show([object, error, new Cache([[1, 2]]), new Day(0)])).toBe(
      dedent(`
        [
          { a: [Getter], constructor: [Getter], Symbol(Symbol.toStringTag): [Getter] },
          Error('m') { name: [Getter], cause: [Getter] },
          Cache(1) { 1 => 2 },
          1970-01-01T00:00:00.000Z
        ]
      `),
    );
    expect(calls).toEqual([]);
  });

  test('no iterator is advanced', () => {
    const iterators = [
      (function* () {
        yield 1;
      })(),
      new Set([1]).values(),
    ];
    expect(show(iterators)).toBe('[Generator {}, Set Iterator {}]');
    expect(iterators.map((iterator) => iterator.next().value)).toEqual([1, 1]);
  });
});

test('a proxy that is revoked, throws or has endless prototypes leaves its neighbours readable', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const throwing = new Proxy(
    {},
    {
      ownKeys: () => {
        throw new Error('no');
      },
    },
  );
  const endless = new Proxy({}, { getPrototypeOf: () => endless });
  expect(show([proxy, throwing, endless, 1])).toBe(
    '[[unreadable], [unreadable], [Object: null prototype] {}, 1]',
  );
  expect(new ReportPrinter().label(proxy, true)).toBeUndefined();
});

describe('limits', () => {
  test('say what they cut', () => {
    const limits = { depth: 2, items: 3, length: 4 };
    expect(show({ a: { b: { c: 1 } }, list: [1, 2, 3, 4, 5], text: 'abcdefg' }, { limits })).toBe(
      "{ a: { b: { … 1 more } }, list: [1, 2, 3, … 2 more], text: 'abcd'… 3 more characters }",
    );
  });

  test('fold the deepest levels before they cut lines', () => {
    const row = { name: 'x'.repeat(20), tags: ['y'.repeat(20)] };
    expect(show([row, row], { width: 40, limits: { lines: 5 } })).toBe(
      '[{ … 2 more }, { … 2 more }]',
    );
  });

  const none = { depth: Infinity, items: Infinity, length: Infinity, lines: Infinity };
  describe.each([
    ['by default', {}, 31],
    ['when verbose', { verbose: true }, 2001],
    ['without limits', { limits: none }, 50_000],
  ])('%s', (_, options, most) => {
    const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, {});
    test.each([
      ['a graph that shares its nodes', nest(50, (g) => ({ l: g, r: g }))],
      ['a list nested 100,000 deep', nest(100_000, (next) => [next])],
      ['an array of a billion holes', Array(1e9)],
      ['a large Map', new Map(Array.from({ length: 100_000 }, (_, at) => [at, at]))],
    ])('%s is bounded', (_, value) => {
      const text = show(value, options);
      expect(text).toMatch(/… \d+ more/);
      expect(text.split('\n').length).toBeLessThanOrEqual(most);
    });
  });
});

test('any value prints, with no control character but the line feed', () => {
  const anything = fc.anything({
    stringUnit: 'binary',
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => !/[^\P{Cc}\n]|unreadable/u.test(show(value))),
    { seed: 1, numRuns: 300 },
  );
});

test('a printed string reads back as the same string', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom('\\', "'", '\n', '\u0301'),
    ),
  });
  fc.assert(
    fc.property(text, (value) => (0, eval)(show(value)) === value),
    { seed: 1, numRuns: 500 },
  );
});
