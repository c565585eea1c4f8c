// A predicate's report has the fact that decided it.
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { causes, configure, difference } from '../../src/index.js';
import { failures, reports } from '../reports.js';

const explained = async (code, given = {}, configuration = { causes }) =>
  (await configure(configuration, () => failures(code, given)))
    .flatMap(({ explanations }) => explanations.map(({ text }) => text))
    .join('\n\n');

test('a helper that adds options to a predicate keeps its explanation', async () => {
  const code = `const same = (a, b) => equal(a, b, { anyOrder: true });
    check(same([1, 2], [3, 1]));`;
  expect(await explained(code)).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    [1]: only in got
    - 2
    [0]: only in want
    + 3
    (1 element equal)"
  `);
});

test("causedBy shows each error's own value of what was wanted", async () => {
  const code = `const cause = Object.assign(new Error('denied'), { code: 'EACCES', token: 'k-12345' });
    const error = new Error('no settings', { cause });
    check(causedBy(error, { code: 'ENOENT' }));
    check(causedBy(error, { token: 'other' }));`;
  expect(await explained(code, {}, { causes: false })).toMatchInlineSnapshot(`
    "None of these fits:
      Error: no settings
      .cause Error: denied (code: 'EACCES')

    None of these fits:
      Error: no settings
      .cause Error: denied (token: [redacted])"
  `);
});

test('a where in a row shows its condition, though not in the text of difference', async () => {
  const code = `const rows = [{ got: { id: 0 }, want: { id: where((id) => id > 0) } }];
    each(rows, ({ got, want }) => {
      check(equal(got, want));
      log(difference(got, want));
    });`;
  const logged = [];
  expect(await explained(code, { log: (text) => logged.push(text) })).toMatchInlineSnapshot(`
    "1 difference (- got, + want):
    .id
    - 0
    + where((id) => id > 0)"
  `);
  expect(logged).toEqual([expect.stringContaining('where(…)')]);
});

test('caught names its call and its place', async () => {
  expect(await reports(`const parse = (text) => 1;\ncaught(() => parse('{'), SyntaxError);`))
    .toMatchInlineSnapshot(`
    "must failed (a.test.ts:2:1)

      caught(() => parse('{'), SyntaxError)

      It did not throw. It returned 1."
  `);
});

test('contains shows bytes that are text as text', async () => {
  const code = `check(contains(Buffer.from('all is well'), Buffer.from('error')));
    check(contains(Buffer.of(1, 2), Buffer.of(3)));`;
  expect(await explained(code, {}, { causes: false })).toBe(
    "'error' is not in 'all is well'\n\nBuffer(1) [3] is not in Buffer(2) [1, 2]",
  );
});

test('startsWith and endsWith say where the part is instead', async () => {
  const code = `const text = 'hello world';
    check(text.startsWith('world'));
    check(text.endsWith('hello'));`;
  expect(await explained(code)).toMatchInlineSnapshot(`
    "It is at index 6, not at the start.

    It is at index 0, not at the end."
  `);
});

test('eventually says that a callback has to return its condition', async () => {
  const code = `check(await eventually(holds, { timeout: 0 }));`;
  expect(await explained(code, { holds() {} })).toMatchInlineSnapshot(`
    "It never returned true in 0 ms (1 attempt).
    Attempt 1 returned undefined, which counts as false. The callback has to return its condition."
  `);
});

test('nodes of two windows are followed down to their difference', () => {
  const list = (last) =>
    new JSDOM(
      `<ul>${'<li>item</li>'.repeat(50)}<li>${last}</li></ul>`,
    ).window.document.querySelector('ul');
  const headings = (text) =>
    text
      .split('\n')
      .filter((line) => !line.includes('<ul>'))
      .join('\n');
  expect(headings(difference(list('got'), list('want')))).toMatchInlineSnapshot(`
    "2 differences (- got, + want):
    two classes that are both named HTMLUListElement
    .childNodes[50]
    - <li>got</li>
    + <li>want</li>
    (50 elements and 2 properties equal)"
  `);
  expect(difference(list('same'), list('same'))).toMatch(/^1 difference.*\ntwo classes/);
});

test('in a test, an error that was not wanted comes with the place that threw it', async () => {
  function readTotal() {
    throw new TypeError('no cart\n    at quoted (other.js:1:1)');
  }
  const given = { readTotal };
  const PLACE =
    /^The error comes from packages\/runtime\/test\/predicates\/deciding-facts\.test\.ts:\d+:11$/m;
  for (const code of [
    'check(!throws(readTotal))',
    'check(throws(readTotal, RangeError))',
    'check(await rejects(async () => readTotal(), RangeError))',
    'caught(readTotal, RangeError)',
  ]) {
    expect(await explained(code, given)).toMatch(PLACE);
    expect(await explained(code, given, { causes: false })).not.toMatch(PLACE);
  }
});
