// Each test gives two functions that are alike but for one signal. The suspect runs first, since the
// later of two equals would win.
import { expect, test } from 'vitest';
import { rankCandidates } from '../../src/analyze/candidates.js';
import { Evidence } from '../../src/analyze/evidence.js';
import { TraceIndex } from '../../src/analyze/trace-index.js';
import { page, replayed } from '../pages/replayed.js';

async function leader(source, body, options?) {
  const index = new TraceIndex(await replayed(source, body, options));
  const [{ call, reasons }] = rankCandidates(new Evidence(index));
  const given = index.call(call).arguments.map((value) => index.value(value).text);
  return `${index.functionOf(call).name}(${given.join(', ')}): ${reasons[0]}`;
}

const TWINS = `
export function first(n) {
  if (n > 5) return n;
  return 0;
}
export function roundPrice(n) {
  if (n > 1) return n;
  return 0;
}
export function last(n) {
  if (n > 1) return n;
  return 0;
}`;
const ALL = `const sum = shop.first(9) + shop.roundPrice(9) + shop.last(9);\nassert.equal(sum, 1);`;

test('a branch that no passing test takes', async () => {
  const passing = [2, 3].map((n) => `shop.first(${n}), shop.roundPrice(${n}), shop.last(${n});`);
  expect(await leader(TWINS, ALL, { passing })).toMatchInlineSnapshot(
    `"first(9): no passing test goes this way at line 2"`,
  );
});

test('a word of the title', async () => {
  expect(await leader(TWINS, ALL, { title: 'rounds half up' })).toMatchInlineSnapshot(
    `"roundPrice(9): its name has the test's word "rounds""`,
  );
});

test('an uncommitted change outweighs the title', async () => {
  const options = { title: 'rounds half up', changedLines: [10] };
  expect(await leader(TWINS, ALL, options)).toMatchInlineSnapshot(
    `"last(9): it has uncommitted changes"`,
  );
});

test('the call behind the failed assertion, not those behind one that passed', async () => {
  const body = `const wanted = shop.last(7);
assert.equal(shop.last(8), 8);
const other = shop.last(9);
assert.equal(other, 9);
assert.equal(wanted, 1);`;
  expect(await leader(TWINS, body)).toMatchInlineSnapshot(`"last(7): the test called it"`);
});

test('a call that the failed assertion made through a helper', async () => {
  const body = `const helper = (n) => shop.last(n);
assert.equal(helper(8), 8);
try { assert.equal(helper(7), 1); } finally { helper(9); }`;
  expect(await leader(TWINS, body)).toMatch(/^last\(7\)/);
});

const TEXT = `
const trim = (text) => text.trim();
const join = (text) => text + '//' + 'b';
const drop = (text) => text.replace('.html', '');
const lower = (text) => text.toLowerCase();
export const doubled = (text) => lower(join(trim(text)));
export const dropped = (text) => lower(drop(trim(text)));`;

test('the function that made the wrong part of a string', async () => {
  expect(
    await leader(TEXT, `const got = shop.doubled(' A');\nassert.equal(got, 'a/b');`),
  ).toMatchInlineSnapshot(`"join('A'): '//b' first appears here"`);
});

test('the function that last had the missing part', async () => {
  expect(
    await leader(TEXT, `const got = shop.dropped(' A.html');\nassert.equal(got, 'a.html');`),
  ).toMatchInlineSnapshot(`"drop('A.html'): the expected '.html' was last seen here"`);
});

test('the function that wrote the wrong property, not the caller that owns the object', async () => {
  const source = `
function set(order, key, n) { if (n > 0) order[key] = n * 2; }
export function make(order, key) {
  set(order, key, 2);
  return order;
}`;
  const body = 'const got = shop.make({}, "tax");\nassert.deepEqual(got, { tax: 2 });';
  expect(await leader(source, body)).toMatchInlineSnapshot(
    `"set(, 'tax', 2): tax: 4 first appears here"`,
  );
});

test('the function that an error arose in, not those that it went through', async () => {
  const source = `
const inner = (user) => user.name;
export function outer(users) { for (const user of users) if (user !== 1) inner(user); }`;
  expect(await leader(source, `shop.outer([{}, null]);`)).toMatchInlineSnapshot(
    `"inner(null): the error arose here"`,
  );
});

test('the call that the failed statement made, though an earlier one took a rarer way', async () => {
  const passing = [2, 3].map((n) => `shop.first(${n});`);
  const body = `shop.first(9);\nassert.throws(() => shop.first(2));`;
  expect(await leader(TWINS, body, { passing: [...passing, 'shop.first(8);'] })).toMatch(
    /^first\(2\)/,
  );
});

const DAYS = `
function isOpen(day) {
  if (day === '') return false;
  return day.length > 3;
}
export function openDays(days) {
  const open = new Set();
  for (const day of days) if (isOpen(day)) open.add(day);
  return open;
}`;

test('the call and the round with a string that the assertion mentions', async () => {
  const body = `const days = ['Monday', 'Sunday', 'Friday'];
assert.ok(!shop.openDays(days).has('Sunday'));`;
  const text = page(await replayed(DAYS, body));
  expect(text).toContain("isOpen(day: 'Sunday')");
  expect(text).toContain('round 2 of 3');
});

test('the round that went another way than the rest, or else the first', async () => {
  const pageFor = async (days) =>
    page(await replayed(DAYS, `assert.equal(shop.openDays(${JSON.stringify(days)}).size, 0);`));
  expect(await pageFor(['Monday', 'Sunday', 'Friday'])).toContain('round 1 of 3');
  expect(await pageFor(['Mo', 'Sunday', 'Fr'])).toContain('round 2 of 3');
});

test('the call that led to the first candidate, of calls that are alike', async () => {
  const source = `
function rate(n) {
  if (n > 5) return 5;
  return 0;
}
function line(n) {
  return n - rate(n);
}
export const total = (list) => line(list[0]) + line(list[1]);`;
  const passing = ['shop.total([1, 2]);', 'shop.total([2, 3]);'];
  const text = page(await replayed(source, 'assert.equal(shop.total([1, 9]), 0);', { passing }));
  expect(text).toMatch(/Candidate 1.*\n.* rate\(n: 9\)[^]* line\(n: 9\)/);
});
