import { expect, test } from 'vitest';
import { describeValue } from '../../src/analyze/describe-value.js';
import { TraceIndex } from '../../src/analyze/trace-index.js';
import { replayed } from '../pages/replayed.js';

async function described(source, width, focus?) {
  const trace = await replayed(
    `class Cart { lines = [1, 2] }\nexport const make = () => (${source});`,
    'shop.make();',
  );
  const { result } = trace.calls.find((call) => trace.functions[call.function].name === 'make');
  return describeValue(new TraceIndex(trace), result, width, focus);
}

test.each([
  [`{ a: [1, 'b'], c: new Map([[1, {}]]) }`, 80, `{ a: [1, 'b'], c: Map(1) { 1 => {} } }`],
  ['new Cart()', 80, 'Cart { lines: [1, 2] }'],
  ['new Cart()', 5, 'Cart {…}'],
  ['[100, 200, 300, 400, 500, 600]', 24, '[100, 200, … 4 more]'],
  [`{ _cache: 1, none: undefined, list: [1], id: 'x7' }`, 20, `{ id: 'x7', … }`],
  [`{ parent: null, tags: [], id: 'x7' }`, 20, `{ id: 'x7', … }`],
  [`{ '2023-11-08': new Date(0) }`, 24, `{ '2023-11-08': … }`],
  [`'abcdefghijklmnop'`, 10, `'abcdefg…'`],
  [`'😀😀😀😀😀😀'`, 10, `'😀😀😀…'`],
])('%s in %i columns', async (source, width, expected) => {
  expect(await described(source, width)).toBe(expected);
});

test('a cut keeps the part that matters', async () => {
  const focus = { texts: ['WRONG'], matters: (_, key) => key === 'z' };
  expect(await described(`'a'.repeat(60) + 'WRONG' + 'b'.repeat(60)`, 20, focus)).toBe(
    `'…aaaaaWRONGbbbbbb…'`,
  );
  expect(await described('{ a: 1000, b: 2000, z: 3000 }', 16, focus)).toBe('{ z: 3000, … }');
});

test('a long element that matters is cut to fit between its marks', async () => {
  const index = new TraceIndex(
    await replayed(`export const make = () => ['a', 'b'.repeat(90), 'c'];`, 'shop.make();'),
  );
  const focus = { texts: [], matters: (id) => index.value(id).text.length > 50 };
  expect(describeValue(index, index.trace.calls.at(-1).result, 40, focus)).toBe(
    `['a', 'bbbbbbbbbbbbb…', 'c']`,
  );
});

test('what all the instances of a class have in common gives way to what they differ in', async () => {
  const source = `[1, 2, 3].map((days) => new (Cart.Span ??= class Span { isSpan = true; constructor(days) { this.of = { days }; } })(days))[0]`;
  expect(await described(source, 30)).toBe('Span { of: { days: 1 }, … }');
});
