import { expect, test } from 'vitest';
import { record } from './traced.js';

/** Runs the body of `main` with some functions in `code.ts`, and gives ways to read the recording. */
async function trace(code, body, limits?) {
  const main = `import * as code from './code';\nexport default async function main() { ${body} }`;
  const { recording } = await record(
    { 'main.test.ts': main, 'main.ts': "export { default } from './main.test';", 'code.ts': code },
    limits,
  );
  const { values, sites, files, functions, calls, steps } = recording;
  const show = (id) => {
    const { text, parts, type, omitted } = values[id];
    const items = parts?.map(
      ([key, part]) =>
        (key === null ? '' : `${typeof key === 'string' ? key : show(key)}: `) + show(part),
    );
    const inside = items && [...items, ...(omitted ? [`${omitted} more`] : [])].join(', ');
    return items ? text + (type === 'array' ? `[${inside}]` : `{${inside}}`) : text;
  };
  const source = ({ file, start, end }) => files[file].text.slice(start, end);
  const nameOf = (call) => functions[call.function].name;
  const callOf = (name) => calls.find((call) => nameOf(call) === name);
  const describe = ({ site, value }) =>
    `${sites[site].kind} ${source(sites[site])}${value === undefined ? '' : ` = ${show(value)}`}`;
  const stepsOf = (name) => steps.filter(({ call }) => calls[call] === callOf(name)).map(describe);
  return { ...recording, show, nameOf, callOf, stepsOf, describe };
}

test('a call has its operands, branches, rounds, writes and result', async () => {
  const { stepsOf } = await trace(
    `export function big(list: number[]) {
      const found = [];
      for (const n of list) if (n > 1) found.push(n);
      return found.length;
    }`,
    'code.big([1, 2]);',
  );
  expect(stepsOf('big')).toEqual([
    'statement const found = [];',
    'write found = []',
    'statement for (const n of list)',
    'operand list = [1, 2]',
    'round if (n > 1) found.push(n);',
    'write n = 1',
    'statement if (n > 1)',
    'operand n = 1',
    'condition n > 1 = false',
    'branch ',
    'round if (n > 1) found.push(n);',
    'write n = 2',
    'statement if (n > 1)',
    'operand n = 2',
    'condition n > 1 = true',
    'branch found.push(n);',
    'statement found.push(n);',
    'operand found = []',
    'operand n = 2',
    'change found = [2]',
    'statement return found.length;',
    'return found.length = 1',
  ]);
});

test('values are as they were at the time, with private fields and without getters', async () => {
  const { callOf, show, values } = await trace(
    `export class Counter {
      #count = 0;
      seen = new Map([['a', new Set([1])]]);
      add(options) { this.#count++; return this; }
    }`,
    'new code.Counter().add({ get step() { throw 1; }, at: new Date(0), like: /a/g, via: new Proxy({}, {}) });',
  );
  const call = callOf('Counter.add');
  expect(show(call.this)).toBe("Counter{seen: Map(1){'a': Set(1){1}}, #count: 0}");
  expect(show(call.result)).toContain('#count: 1');
  expect(values[call.result].identity).toBe(values[call.this].identity);
  expect(show(call.arguments[0])).toBe(
    '{step: [Getter], at: 1970-01-01T00:00:00.000Z, like: /a/g, via: [Proxy]}',
  );
});

test('callbacks and resumed functions keep their parents', async () => {
  const { calls, nameOf } = await trace(
    `const named = () => {};
     const inner = () => {};
     export async function later() {
       await new Promise((resolve) => setTimeout(() => resolve(0)));
       inner();
       await Promise.resolve().then(named);
     }`,
    'await code.later();',
  );
  const links = calls
    .filter(({ link }) => link)
    .map((call) => `${nameOf(call)}: ${call.link} of ${nameOf(calls[call.parent])}`);
  expect(links.filter((link) => !link.startsWith('(module)'))).toEqual([
    'later: call of main',
    'Promise callback: call of later',
    'setTimeout callback: callback of Promise callback',
    'inner: call of later',
    'named: during of later',
  ]);
});

test('a call that throws has its variables, and the outer ones that it uses', async () => {
  const { callOf, show } = await trace(
    `const rates = { eur: 1 };
     export class Base {}
     export class Price extends Base { constructor(unit) { super(); convert(unit); } }
     function convert(unit) { const tried = []; tried.push(unit); return rates[unit].toFixed(); }`,
    "new code.Price('usd');",
  );
  const { variables, result } = callOf('convert');
  expect(variables.map(({ name, value }) => `${name} = ${show(value)}`)).toEqual([
    "unit = 'usd'",
    'rates = {eur: 1}',
    "tried = ['usd']",
  ]);
  expect(callOf('new Price')).toMatchObject({ outcome: 'threw', result });
});

test('an error counts as swallowed only if the code under test drops it', async () => {
  const { swallowed, show } = await trace(
    `const fail = async (message) => { throw new Error(message); };
     export async function run() {
       try { await fail('dropped'); } catch {}
       try { try { await fail('wrapped'); } catch (cause) { throw new Error('outer', { cause }); } } catch {}
       await fail('handled').catch(() => {});
     }
     export const expected = () => fail('expected');
     export const handedOn = () => new Promise((_, reject) => fail('handed on').catch((error) => reject(error)));`,
    'await code.run(); try { await code.expected(); } catch {} await code.handedOn();',
  );
  expect(swallowed.map(({ error }) => show(error))).toEqual([
    "Error('dropped')",
    "Error('outer'){cause: Error('wrapped')}",
    "Error('handled')",
  ]);
});

test('the awaits that have not ended are known', async () => {
  const { waiting, steps, describe } = await trace(
    'export async function hang(never) { await null; await never; }',
    'code.hang(new Promise(() => {})); await new Promise(setImmediate);',
  );
  expect(waiting.map((step) => describe(steps[step]))).toEqual(['await await never']);
});

test('a long run keeps its start and its end, and cold code keeps its values whole', async () => {
  const { steps, gaps, stepsOf, callOf, show } = await trace(
    'export function sum(list) { let n = 0; for (let i = 0; i < 5000; i++) n += list.at(0); return { n }; }',
    'code.sum([1, 2, 3, 4, 5, 6, 7, 8, 9]);',
    { first: 100, last: 100, parts: 100 },
  );
  expect(steps.length).toBeLessThan(250);
  expect(gaps).toHaveLength(1);
  expect(gaps[0].events).toBeGreaterThan(30_000);
  expect(stepsOf('sum')[1]).toBe('write n = 0');
  expect(stepsOf('sum')).toContain('operand list = […]');
  expect(show(callOf('sum').result)).toBe('{n: 5000}');
});

test('large values are cut', async () => {
  const { callOf, values } = await trace(
    'export function take(list, text) {}',
    "code.take(Array(1e6).fill(0), 'a '.repeat(1e6));",
  );
  const [list, text] = callOf('take').arguments.map((id) => values[id]);
  expect([list.parts.length, list.omitted]).toEqual([50, 999_950]);
  expect(text.text).toMatch(/^'(a ){1000}'… 1998000 more characters$/);
});

test('a secret is masked everywhere, also where it was seen before its name was', async () => {
  const recording = await trace(
    'export function logIn(user, password) { throw new Error(`${user}:${password}`); }',
    "const word = 'opensesame42'; const session = { credentials: { pin: 'swordfish' } }; code.logIn([word, session], word);",
  );
  expect(JSON.stringify(recording)).not.toMatch(/opensesame|swordfish/);
  expect(recording.stepsOf('main')[0]).toBe("statement const word = '************';");
  expect(recording.failure.message).toBe('Error: [redacted],[object Object]:[redacted]');
});

test('the source is masked in comments and templates, but not where a word is code', async () => {
  const { files } = await trace(
    'export const logIn = (password) => {};\n// It was swordfish.\nconst swordfish = `\nswordfish ${/\\/\\//}`;',
    "code.logIn('swordfish');",
  );
  expect(files.find(({ path }) => path === 'code.ts').text).toBe(
    'export const logIn = (password) => {};\n// It was *********.\nconst swordfish = `\n********* ${/\\/\\//}`;',
  );
});

test.each([
  ["'plus'", "'plus'"],
  ["{ type: 'text', value: 'user@[IPv6' }", "{type: 'text', value: 'user@[IPv6'}"],
  ["{ type: 'Bearer', value: 'let-me-in' }", '[redacted]'],
  ["{ type: 'github', value: 'q8Zr2LmX0vTn5KwYb7Hd3FsA' }", '[redacted]'],
])('the token %s is shown as %s', async (token, shown) => {
  const { callOf, show } = await trace('export function take(token) {}', `code.take(${token});`);
  expect(show(callOf('take').arguments[0])).toBe(shown);
});

test.each([
  ['nameToken', "{ kind: 4, input: 'a | b', begin: 0 }", false],
  ['nameToken', "{ input: 'q8Zr2LmX0vTn5KwYb7Hd3FsA', begin: 0 }", true],
  ['accessToken', "{ value: 'let-me-in', start: 0 }", true],
  ['token', "{ type: 'Bearer', value: 'let-me-in', start: 0 }", true],
  ['resumeToken', "{ type: 'user', value: 'let-me-in' }", true],
])('whether %s, holding %s, is masked: %s', async (name, token, isMasked) => {
  const { callOf, show } = await trace(`export function take(${name}) {}`, `code.take(${token});`);
  expect(show(callOf('take').arguments[0]) === '[redacted]').toBe(isMasked);
});

test('an assertion that ends has passed', async () => {
  const { stepsOf } = await trace(
    '',
    'const assert = (ok) => { if (!ok) throw 1; }; assert(true); assert(false);',
  );
  expect(stepsOf('main').filter((step) => step.startsWith('passed'))).toEqual([
    'passed assert(true);',
  ]);
});
