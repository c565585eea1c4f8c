// `upgrade: true`, with the real assertion libraries inside a real try of a test.
import nodeAssert from 'node:assert';
import { check, equal, must } from 'checkmust';
import { expect as jestExpect } from 'expect';
import ts from 'typescript';
import { chai, describe, expect, test } from 'vitest';
import { loadTestProfile } from '../../runtime/src/runners/load-profile.js';
import { TestAttempt } from '../../runtime/src/runners/test-attempt.js';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { dedent } from '../../runtime/test/reports.js';
import { transform } from '../src/index.js';
import typescriptPlugin from '../src/typescript.js';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

await loadTestProfile();

const modules = {
  chai,
  '@jest/globals': { expect: jestExpect },
  './fixtures': { expect: jestExpect },
};
const GIVEN = `const user = { name: 'ada', roles: ['editor'] }, later = async (value) => value;`;

describe.each(HOST_NAMES)('%s', (host) => {
  /** The error that the code can catch, and its stack once it has failed the test. */
  async function run(code, options = {}, imports = '') {
    const source = `${imports}\n${GIVEN}\nbeforeEach(async (t) => { ${code} });`;
    const compiled = `${HOSTS[host](source, { upgrade: true, ...options })}\n//# sourceURL=a.test.ts`;
    // In a hook, as in a test, an error goes straight to the runner.
    let body;
    load(compiled, { modules, globals: { expect: jestExpect, beforeEach: (fn) => (body = fn) } });
    const caught = [];
    const attempt = new TestAttempt({
      name: 'a',
      file: undefined,
      updating: false,
      caught: () => caught,
      failRun: must,
    });
    await runInScope(attempt.scope, () => body({ assert: nodeAssert })).catch((error) =>
      caught.push(error),
    );
    const [error] = caught;
    const before = {
      type: error?.constructor,
      message: error?.message,
      own: Object.keys(error ?? {}),
    };
    const errors = attempt.end();
    must(errors.length === caught.length && error?.message === before.message);
    const added = errors[0]?.message.slice(before.message.length).replace(/^\n+|\n$/g, '');
    return { before, added };
  }

  test('the values inside an argument are added, and not the argument itself', async () => {
    const { added } = await run(`expect(user.name.length + 1).toBe(9);`);
    check(
      dedent(added) ===
        dedent(`
          expect(user.name.length + 1).toBe(9)
                      │    │
                      │    3
                      'ada'

          user is { name: 'ada', roles: ['editor'] }`),
    );
  });

  const ROLES = "user.roles.includes('root')";
  test.each([
    ['', `expect(${ROLES}).toBe(true)`],
    ['', `expect(!${ROLES}).not.toBe(true)`],
    ['', `await expect(later(${ROLES})).resolves.toBe(true)`],
    ['', `[0].forEach(() => expect(${ROLES}).toBeTruthy())`],
    ['', `t.assert.ok(${ROLES}, 'mine')`],
    ['', `const { assert } = t; assert.strictEqual(${ROLES}, true)`],
    ["import { expect } from '@jest/globals';", `expect(${ROLES}).toBe(true)`],
    ["import { expect as verify } from './fixtures';", `verify(${ROLES}).toBe(true)`],
    ["import { expect } from 'chai';", `expect(${ROLES}).to.be.true`],
    [
      "const chai = require('chai');",
      `chai.expect(${ROLES}, 'mine').to.be.a('boolean').and.equal(true)`,
    ],
    ["import { assert } from 'chai';", `assert.isTrue(${ROLES})`],
    ["import assert from 'node:assert/strict';", `assert.equal(${ROLES}, true)`],
    ["import { ok } from 'node:assert';", `ok(${ROLES}, 'mine')`],
    [
      "const test = (_, fn) => fn({ expect: require('chai').expect });",
      `test('', ({ expect }) => { expect(${ROLES}).to.be.true })`,
    ],
    [
      'const test = (_, fn) => fn({ expect });',
      `test('', (context) => context.expect(${ROLES}).toBe(true))`,
    ],
  ])('the error is untouched until it fails the test: %s %s', async (imports, code) => {
    const [plain, upgraded] = [
      await run(code, { plain: true }, imports),
      await run(code, {}, imports),
    ];
    check(equal(upgraded.before, plain.before));
    check(plain.added === '');
    check(upgraded.added.includes("user.roles is ['editor']"));
  });

  test.each([
    ['the library has said it all', 'const n = 1; expect(n).toBe(2)'],
    ['there is no value', 'expect(1).toBe(2)'],
    [
      'the expect is a local one',
      `const expect = require('chai').expect.bind(); expect(${ROLES}).to.be.true`,
    ],
    [
      'it is a parameter',
      `((expect) => expect(${ROLES}).toBe(true))(require('@jest/globals').expect)`,
    ],
    [
      'the error was caught',
      `try { expect(${ROLES}).toBe(true) } catch {} throw new Error('mine')`,
    ],
    ['the mode is text', `expect(${ROLES}).toBe(true)`, { mode: 'text' }],
    ['the file is excluded', `expect(${ROLES}).toBe(true)`, { exclude: ['*.test.ts'] }],
    ['the file is not included', `expect(${ROLES}).toBe(true)`, { include: ['src'] }],
  ])('nothing is added when %s', async (_, code, options?) => {
    check((await run(code, options)).added === '');
  });

  test.each([
    ['a loop', 'for (const n of [1, 2]) expect(1).toBe(n)', 'where n = 2'],
    [
      'a declaration',
      'const n = user.roles.length; expect(n).toBe(2)',
      'const n = user.roles.length',
    ],
    [
      'a declaration, in the room that repeats would have taken',
      "const dirs = [\n'a'.repeat(60),\n'b'.repeat(60),\n]; expect('').toBe(dirs[0] + '/' + dirs[1] + '/' + dirs[0] + '/' + dirs[1])",
      "'b'.repeat(60),",
    ],
    ['a callback', "const text = 'x'; expect(() => parseInt(text)).toThrow()", "text is 'x'"],
    ['an argument that throws', 'expect(user.role.length).toBe(1)', "Did you mean 'roles'?"],
    ['a secret, masked', "const token = 'hunter2'; expect(token.length).toBe(1)", '[redacted]'],
    [
      'a value that was cut short',
      "const xs = Array(12).fill(1000); require('chai').expect(xs).to.include(2)",
      '[1000, 1000,',
    ],
  ])('the addition tells of %s', async (_, code, text) => {
    check((await run(code)).added.includes(text));
  });

  test.each([
    [
      'a label of what is shown below',
      "const role = 'root'; expect(user.roles.includes(role)).toBe(true)",
      `expect(user.roles.includes(role)).toBe(true)
                           │
                           'root'

user.roles is ['editor']`,
    ],
    [
      'the pieces of a joined string',
      "const n = 'a'; expect('b').toBe('<' + n + '>' + `(${n})`)",
      '',
    ],
    ['the text of parsed JSON', "const text = '[1]'; expect(JSON.parse(text)).toEqual([2])", ''],
    ['what a negation turned round', 'const on = true; expect(!on).toBe(true)', ''],
    [
      'an asymmetric matcher',
      'const n = 1; expect([n + 0]).toEqual([expect.any(String)])',
      `expect([n + 0]).toEqual([expect.any(String)])
        │ │
        1 1`,
    ],
    [
      "an error's message",
      "let error; error = Object.assign(new Error('no view'), { code: 7 }); expect(error.message).toBe('')",
      'error.code is 7',
    ],
    ['a declaration that takes nothing', 'const make = () => 1, n = make(); expect(n).toBe(2)', ''],
    [
      'the workings of a large receiver',
      "class App { log = 'x'.repeat(300); exitOnError = true; run() { return 1 } } const app = new App(); expect(app.run()).toBe(2)",
      '',
    ],
    [
      'a masked local, or how to see a masked argument',
      "const secret = 'hunter2', f = (x) => x + '!', token = f(secret); expect(token).toBe('')",
      '',
    ],
    [
      'the long list of an inner loop',
      "for (const names of [Array(20).fill('mouseenter')]) for (const name of names) expect(1).toBe(name)",
      "where name = 'mouseenter'",
    ],
    [
      'an argument of which the message has a diff',
      "const xs = [1]; expect.extend({ toFit: () => ({ pass: false, message: () => 'not [ …(1) ]\\n- 1' }) }); expect(xs).toFit()",
      '',
    ],
  ])('the addition leaves out %s', async (_, code, want) => {
    check((await run(code)).added.replace(/^ {2}/gm, '') === want);
  });

  const SWALLOW = 'const swallow = (fn) => { try { fn() } catch {} };';
  test.each([
    [
      'what a function returned',
      "const s = '8x'; expect(() => parseInt(s)).toThrow()",
      "s is '8x'\n\nThe function returned 8",
    ],
    [
      'the same of a block',
      'const n = 1; t.assert.throws(() => { new Set([n]); })',
      'n is 1\n\nThe function returned Set(1) { 1 }',
    ],
    [
      'the result of the round that failed',
      'for (const n of [-1, 2]) expect(() => { return "a".repeat(n); }).toThrow()',
      "where n = 2\n\nThe function returned 'aa'",
    ],
    [
      'what a slot stands for in the message of the engine',
      'const shop = { cart: {} }; expect(shop.cart.total()).toBe(1)',
      'In this message, v2 stands for shop.cart.',
    ],
    [
      'no slot for a message from inside the method',
      'const shop = { cart: { total() { const item2 = {}; item2.total(); } } }; expect(shop.cart.total()).toBe(1)',
      '',
    ],
    ['no result where there is none', 'const n = 1; expect(() => [].at(n)).toThrow()', 'n is 1'],
    [
      'that a function is async',
      'const f = async () => {}; expect(f).toThrow()',
      'The function returns a promise, and a rejection is no throw. Await the promise with `rejects`.',
    ],
    [
      'a swallowed assertion',
      `${SWALLOW} swallow(() => t.assert.equal(user.name, 'kim')); throw new Error('mine')`,
      "An assertion at a.test.ts:3 failed, but did not end the test:\n  'ada' == 'kim'",
    ],
    [
      'only the place of one about a secret',
      `${SWALLOW} const password = 'hunter2'; swallow(() => expect(password).toBe('')); throw new Error('mine')`,
      'An assertion at a.test.ts:3 failed, but did not end the test.',
    ],
    [
      'none that a helper retries',
      `${SWALLOW} const retry = swallow; retry(() => expect(user.name).toBe('')); throw new Error('mine')`,
      '',
    ],
    [
      'no value that is written out in the call',
      "expect(parseInt('1'.repeat(3) + 'x')).toBe(1)",
      '',
    ],
    [
      'a long list once',
      "let list; list = Array(12).fill('mouseenter'); expect(list.includes('')).toBe(true)",
      `list is [\n${"  'mouseenter',\n".repeat(11)}  'mouseenter'\n]`,
    ],
  ])('the whole addition has %s', async (_, code, want) => {
    check((await run(code)).added.replace(/^ {2}/gm, '') === want);
  });

  test('a function that should throw keeps its result', async () => {
    const code = `const expect2 = require('chai').expect; let seen;
      expect.extend({ throws: (fn) => ((seen = fn()), { pass: true }) });
      expect(() => String(7)).throws(); expect2(seen).to.equal('7');`;
    check((await run(code)).before.message === undefined);
  });

  test('a date that is stepped through is shown', async () => {
    const { added } = await run('const day = new Date(0); expect(day.getTime()).toBe(1)');
    check(added.includes('1970-01-01T00:00:00.000Z'));
  });

  test('large values are cut, and keep their first elements', async () => {
    const { added } = await run(`
      const make = (n) => Array.from({ length: n }, (_, id) => ({ id, text: 'x'.repeat(30) }));
      const size = 40, rows = make(size), count = (list) => list.length;
      expect(count(rows)).toBe(1);`);
    check(added.includes('id: 0') && added.split('\n').length <= 20, added);
  });

  test('of several attempts, the last is shown', async () => {
    const { added } = await run(`
      let last;
      for (const n of [1, 2, 3]) try { expect(n * 2 + 1).toBe(0) } catch (error) { last = error }
      throw last;`);
    check(added.includes('where n = 3') && !added.includes('n = 2'));
  });

  test("Node's message for a condition quotes the source as typed", async () => {
    const { before } = await run(
      'assert.ok(user.roles.length > 1);',
      {},
      "import assert from 'assert';",
    );
    check(
      before.message ===
        'The expression evaluated to a falsy value:\n\n  assert.ok(user.roles.length > 1)\n',
    );
  });

  test("the list form's 'node:assert' covers t.assert", async () => {
    const { before } = await run(`t.assert.ok(${ROLES}, 'mine')`, { upgrade: ['node:assert'] });
    check(before.message.startsWith('mine\n\nassert failed'));
  });
});

test.each([
  'expect(f(a)).toMatchInlineSnapshot()',
  'expect(f(a)).resolves.toMatchSnapshot()',
  'test("", (t) => t.assert.snapshot(f(a)))',
  'expect.assertions(n); expect(x).matchSnapshot(); f(expect.any(n))',
  'vi.mock("a", () => { expect(a).toBe(b) })',
  'page.evaluate(() => { expect(a).toBe(b) })',
  'request(app).expect(status).end(done)',
  'console.assert(a > b)',
])('%s is left alone', (code) => {
  expect(transform(code, { filename: 'a.test.js', upgrade: true })).toBeNull();
});

test.each([
  ['a.cjs', 'expect(a).toBe(b)', 'require'],
  ['a.js', 'require("b"); expect(a).toBe(b)', 'require'],
  ['a.js', 'import "b"; expect(a).toBe(b)', 'import'],
  ['a.js', 'expect(a).toBe(b)', 'import'],
  ['e2e/projects/jest/a.js', 'expect(a).toBe(b)', 'require'],
])('%s with %s reaches the runtime by %s', (filename, code, way) => {
  const rewritten = transform(code, { filename, upgrade: true }).code;
  check(/^(import|var \w+=require)/.exec(rewritten)[0].endsWith(way));
  check(transform(rewritten, { filename, upgrade: true }) === null);
});

test.each([
  ['ESNext', 'import'],
  ['CommonJS', 'var'],
])('TypeScript with the module %s reaches the runtime by %s', (module, way) => {
  const { outputText } = ts.transpileModule('expect(a).toBe(b)', {
    fileName: 'e2e/projects/jest/a.ts',
    compilerOptions: { module: ts.ModuleKind[module] },
    transformers: { before: [typescriptPlugin(undefined, { upgrade: true }, { ts })] },
  });
  check(outputText.startsWith(way));
});
