import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { data, failedCheckout, page, replayed } from './replayed.js';

test('shows the failure, and the call of each candidate with its values', async () => {
  expect(page(await failedCheckout())).toMatchInlineSnapshot(`
    "FAIL main.ts › fifty or more get the best rate
      assert.equal(shop.checkout(items), 264);
      expected 264, got 309

    Candidate 1: shop.ts:16 · the test names it; 309 first appears here
      #4 checkout(items: [{ price: 5, quantity: 60 }, { price: 24, quantity: 1 }]) → 309
      17 │ let total = 0;
      18 │ for (const item of items) {  ▸ round 2 of 2, item = { price: 24, quantity: 1 }
      19 │   total += lineTotal(item);  ▸ total = 309 (lineTotal(item): 24)
      21 │ if (total < 50) {            ▸ false
      22 ┆   total += 4;                ▸ not run
      24 │ return total;                ▸ → 309

    Candidate 2: shop.ts:3 · no passing test goes this way at line 5; it has the test's word "rate"
      #6 bulkPercent(quantity: 60) → 5
      4 │ for (const rate of RATES) {
        │   ▸ rate = { from: 10, percent: 5 } (RATES: [{ from: 10, percent: 5 }, … 1 more])
      5 │   if (quantity >= rate.from) return rate.percent;  ▸ true, → 5 (rate.from: 10)
      7 ┆ return 0;                    ▸ not run

    Less likely: #5 lineTotal
    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('shows the variables around an exception, and the line that threw', async () => {
  const source = `
export function label(users, id) {
  const user = users.find((each) => each.id === id);
  const name = user.name.trim();
  return name;
}`;
  const trace = await replayed(source, `shop.label([{ id: 7, name: 'Ann' }], '7');`);
  expect(page(trace)).toMatchInlineSnapshot(`
    "FAIL main.ts › fails
      TypeError: Cannot read properties of undefined (reading 'name')

    Variables when label threw, at shop.ts:3
      user = undefined
      users = [{ id: 7, name: 'Ann' }]
      id = '7'

    Candidate 1: shop.ts:1 · the error arose here; the test called it
      #4 label(users: [{ id: 7, name: 'Ann' }], id: '7')
       threw TypeError('Cannot read properties of undefined (reading \\'name\\')')
      2 │ const user = users.find((each) => each.id === id);
        │   ▸ callback → false, user = undefined (each.id: 7)
      3 │ const name = user.name.trim();  ▸ threw TypeError
      4 ┆ return name;                    ▸ not run

    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('shows an error that the code swallowed', async () => {
  const source = `
function parse(text) {
  if (!text.startsWith('{')) throw new RangeError('not an object');
  return JSON.parse(text);
}
export function port(text) {
  try {
    return parse(text).port;
  } catch {
    return 80;
  }
}`;
  const trace = await replayed(source, `assert.equal(shop.port(' {"port":443}'), 443);`);
  expect(page(trace)).toMatchInlineSnapshot(`
    "FAIL main.ts › fails
      assert.equal(shop.port(' {"port":443}'), 443);
      expected 443, got 80

    The code swallowed an error
      RangeError('not an object'), caught at shop.ts:8 in #4

    Candidate 1: shop.ts:5 · it swallowed an error; the test names it
      #4 port(text: ' {"port":443}') → 80
      7 │   return parse(text).port;
      8 │ } catch {                   ▸ caught RangeError('not an object')
      9 │   return 80;

    Candidate 2: shop.ts:1 · its error was swallowed
      #5 parse(text: ' {"port":443}') threw RangeError('not an object')
      2 │ if (!text.startsWith('{')) throw new RangeError('not an object');  ▸ true, threw RangeError
      3 ┆ return JSON.parse(text);  ▸ not run

    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('shows the line of a parameter that threw, whose call has no steps', async () => {
  const source = `export function name(path, { strict }) {\n  return strict ? path : '';\n}`;
  const failure = { stack: [{ file: 'shop.ts', line: 1 }] };
  expect(page(await replayed(source, `shop.name('a');`, { failure }))).toContain(
    'The error arose at shop.ts:1\n  export function name(path, { strict }) {\n',
  );
  expect(
    page(
      await replayed(source, `shop.name('a', {}).a.b;`, {
        failure: { stack: [{ file: 'main.ts', line: 5 }] },
      }),
    ),
  ).not.toContain('The error arose at');
});

test('shows a function that a lookup inherited from Object', async () => {
  const source = `
const NAMES = {};
export function nameOf(key) {
  const name = NAMES[key] || key;
  return name.length;
}`;
  const trace = await replayed(source, `assert.equal(shop.nameOf('constructor'), 11);`);
  expect(page(trace)).toContain('▸ name = [Function: Object]');
});

test('a label that falls into a branch has run only if that branch has', async () => {
  const source = `
export function size(unit) {
  switch (unit) {
    case 'g':
    case 'gram':
      return 1;
    case 'kg':
    case 'kilo':
      return 100;
  }
}`;
  const trace = await replayed(source, `assert.equal(shop.size('g'), 1000);`);
  const { lines } = data(trace, { kind: 'in', where: 'size' }).shown;
  const labels = lines.filter(({ text }) => text.includes('case'));
  expect(labels.map(({ status }) => status)).toEqual(['ran', 'ran', 'not-run', 'not-run']);
});

test('does not take a property that moved up for one that was written', async () => {
  const source = `
export function omit(object, key) {
  Reflect.deleteProperty(object, key);
  return 1;
}`;
  const trace = await replayed(source, `assert.equal(shop.omit({ a: 1, d: 3 }, 'a'), 2);`);
  expect(page(trace)).toContain('▸ object = { d: 3 }');
});

test('does not say of a call that a stack overflow cut short that it was still running', async () => {
  const source = `
function again() {
  for (const round of [1]) again();
}
export function parse() {
  try {
    again();
  } catch {}
}`;
  const trace = await replayed(source, 'shop.parse();', { failure: { kind: 'timeout' } });
  // How many calls have no room to record their end depends on the engine.
  const deepest = trace.steps.findLast(({ site }) => trace.sites[site].kind === 'round').call;
  trace.calls[deepest].outcome = 'unfinished';
  expect(page(trace)).not.toContain('still running');
});

test('shows where a test that timed out was waiting', async () => {
  const source = `
export async function drain(queue) {
  if (queue.jobs > 0) queue.start();
  await queue.idle;
}`;
  const trace = await replayed(source, 'shop.drain({ jobs: 0, idle: new Promise(() => {}) });', {
    failure: { kind: 'timeout', report: 'Test timed out in 5000ms.' },
  });
  expect(page(trace)).toMatchInlineSnapshot(`
    "FAIL main.ts › fails
      Test timed out in 5000ms.

    The test was still waiting at
      shop.ts:3  await queue.idle  in #5 drain

    Candidate 1: shop.ts:1 · the test was waiting here; the test called it
      #5 drain(queue: { jobs: 0, idle: [Promise] }) did not finish
      2 │ if (queue.jobs > 0) queue.start();  ▸ false (queue.jobs: 0)
      3 │ await queue.idle;                   ▸ still waiting

    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('starts from the innermost wait, though its caller began to wait later', async () => {
  const source = `
async function lock() { await new Promise(() => {}); }
export async function save() { await lock(); }`;
  const trace = await replayed(source, 'shop.save();', { failure: { kind: 'timeout' } });
  const { waiting, candidates } = data(trace);
  expect(waiting.map((wait) => wait.line)).toEqual([1, 2]);
  expect(candidates[0]).toMatchObject({ function: 'lock', reasons: ['the test was waiting here'] });
});

test('does not number the rounds of a loop of which some were left out', async () => {
  const trace = await failedCheckout();
  const before = trace.steps.findLastIndex(({ site }) => trace.sites[site].kind === 'round');
  expect(page(trace)).toContain('round 2 of 2');
  expect(page({ ...trace, gaps: [{ before, events: 1000 }] })).toContain('one of many rounds');
});

test('shows the test itself where it called nothing', async () => {
  const trace = await replayed('export {};', 'const sum = 0.1 + 0.2;\nassert.equal(sum, 0.3);');
  expect(page(trace)).toMatchInlineSnapshot(`
    "FAIL main.ts › fails
      assert.equal(sum, 0.3);
      expected 0.3, got 0.30000000000000004

    Candidate 1: main.ts:4 · the test called none of the traced code
      #2 test('it') threw A… equal:\\n+ actual - expected\\n\\n+ 0.30000000000000004\\n- 0.3\\n     ^')
      5 │ const sum = 0.1 + 0.2;   ▸ sum = 0.30000000000000004
      6 │ assert.equal(sum, 0.3);  ▸ threw AssertionError

    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('starts with what casts doubt on the trace, and ends with the other failures', async () => {
  const trace = await failedCheckout();
  trace.replay = { verdict: 'flaky', notes: ['This test is flaky.'] };
  trace.otherFailures = ['main.ts', 'b.ts', 'c.ts'].map((file) => ({
    ...trace.failure,
    test: { file, titles: ['cart', 'adds'] },
  }));
  const lines = page(trace, undefined, { staleFiles: ['shop.ts', 'main.ts'] }).split('\n');
  expect([...lines.slice(0, 5), ...lines.slice(-4)].join('\n')).toMatchInlineSnapshot(`
    "This trace is older than its sources: shop.ts and 1 other file have changed. Run npx checkmust why
    again.
    This test is flaky.

    FAIL main.ts › fifty or more get the best rate
    Also failed: adds
    Also failed: b.ts › cart › adds, and 1 more
    Next: npx checkmust why --tree  (the calls that the test made)
    "
  `);
});

test('keeps the changed lines of a long diff', async () => {
  const same = Array.from({ length: 30 }, (_, at) => `    "key${at}": 0,`);
  const trace = await failedCheckout();
  trace.failure.report = [
    'Error: not equal',
    '- Expected',
    '+ Received',
    ...same,
    '-   "tax": 1,',
    '+   "tax": 2,',
  ].join('\n');
  expect(page(trace).split('\n\n')[0]).toMatchInlineSnapshot(`
    "FAIL main.ts › fifty or more get the best rate
      assert.equal(shop.checkout(items), 264);
      Error: not equal
      - Expected
      + Received
          "key29": 0,
      -   "tax": 1,
      +   "tax": 2,
      … 29 lines of this report left out, which --json has"
  `);
});

describe('with long functions, wide characters and a long report', async () => {
  const steps = Array.from(
    { length: 20 },
    (_, at) => `if (text.length > ${at}) text += '長い文字列 😀 ${'x'.repeat(at * 3)}';`,
  );
  const source = ['a', 'b', 'c', 'd', 'e']
    .map(
      (name) =>
        `export function ${name.repeat(30)}(text, options) {\n  ${steps.join('\n  ')}\n  return text;\n}`,
    )
    .join('\n');
  const body = `const all = Object.values(shop).map((each) => each('\\x1b[2J\\n', { deep: { list: Array(99).fill('値') } }));
assert.deepEqual(all, []);`;
  const trace = await replayed(source, body, { title: `wipes \x1b[2J ${'題'.repeat(90)}` });
  const questions = [
    { kind: 'first-page' },
    { kind: 'tree' },
    { kind: 'in', where: 'aaa' },
    { kind: 'value', text: '😀' },
  ];

  test.each([40, 80, 160])('every page fits %i columns, and the first 60 lines', (width) => {
    const pages = questions.map((question) => page(trace, question, { width }));
    expect(pages[0].trimEnd().split('\n').length).toBeLessThanOrEqual(60);
    expect(pages[0]).toContain('Candidate 1');
    expect(
      pages
        .join('')
        .split('\n')
        .filter((line) => stringWidth(line) > width),
    ).toEqual([]);
  });

  test.each(questions)('$kind has no control character but its own colours', (question) => {
    const [plain, colored] = [false, true].map((color) => page(trace, question, { color }));
    expect(plain).not.toContain('\x1b');
    expect(colored).not.toBe(plain);
    expect(stripVTControlCharacters(colored)).toBe(plain);
  });
});

test('gives the same as JSON, with a version', async () => {
  const { version, question, candidates, next } = data(await failedCheckout());
  const [first] = candidates;
  expect({ version, question, first: { ...first, lines: first.lines.slice(1) }, next })
    .toMatchInlineSnapshot(`
      {
        "first": {
          "arguments": [
            {
              "name": "items",
              "value": "[{ price: 5, quantity: 60 }, { price: 24, quantity: 1 }]",
            },
          ],
          "call": 4,
          "file": "shop.ts",
          "function": "checkout",
          "line": 16,
          "lines": [
            {
              "line": 18,
              "notes": [
                {
                  "kind": "round",
                  "round": 2,
                  "rounds": 2,
                  "uncounted": false,
                },
                {
                  "kind": "wrote",
                  "name": "item",
                  "value": "{ price: 24, quantity: 1 }",
                },
              ],
              "status": "ran",
              "text": "  for (const item of items) {",
            },
            {
              "line": 19,
              "notes": [
                {
                  "kind": "read",
                  "name": "item",
                  "value": "{ price: 24, quantity: 1 }",
                },
                {
                  "kind": "read",
                  "name": "lineTotal(item)",
                  "value": "24",
                },
                {
                  "kind": "wrote",
                  "name": "total",
                  "value": "309",
                },
              ],
              "status": "ran",
              "text": "    total += lineTotal(item);",
            },
            {
              "line": 21,
              "notes": [
                {
                  "kind": "read",
                  "name": "total",
                  "value": "309",
                },
                {
                  "holds": false,
                  "kind": "condition",
                },
              ],
              "status": "ran",
              "text": "  if (total < 50) {",
            },
            {
              "line": 22,
              "notes": [],
              "status": "not-run",
              "text": "    total += 4;",
            },
            {
              "line": 24,
              "notes": [
                {
                  "kind": "returned",
                  "value": "309",
                },
              ],
              "status": "ran",
              "text": "  return total;",
            },
          ],
          "outcome": "returned",
          "parent": 3,
          "reasons": [
            "the test names it",
            "309 first appears here",
            "the test called it",
          ],
          "result": "309",
        },
        "next": "--tree",
        "question": "first-page",
        "version": 1,
      }
    `);
});
