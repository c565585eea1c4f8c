import { describe, expect, test } from 'vitest';
import { transform } from '../src/index.js';
import { failuresOf, HOST_NAMES, HOSTS } from './hosts.js';

/** Stands for every form of a test function: it runs the functions that it is given. */
const runner = new Proxy(() => {}, {
  get: (_, key) => (key === '__esModule' ? true : runner),
  apply(_, __, args) {
    for (const arg of args) if (typeof arg === 'function') arg();
    return runner;
  },
});
const environment = {
  globals: { test: runner, it: runner, describe: runner, Deno: runner, spec: runner },
  modules: { vitest: { test: runner, it: runner } },
};

describe.each(HOST_NAMES)('%s', (host) => {
  const tags = async (code, options) => {
    const compiled = HOSTS[host](`import { check, pack } from 'checkmust';\n${code}`, options);
    return (await failuresOf(compiled, environment)).map((failure) => failure.tag).join(' ');
  };

  test('tests count from 1 through the file, packs from 1 in their test, and cases from 0', async () => {
    const code = `
      check(0);
      describe('d', () => {
        test('a', () => {
          check(1); check(0);
          pack('p', () => { check(0); pack('q', () => { check(0); }); check(0); });
          pack('r', () => check(0));
          check(0);
        });
      });
      it('b', () => pack('p', () => check(0)));
      pack('outside', () => check(0));
      check(0);`;
    expect(await tags(code)).toBe('0.0.0 1.0.1 1.1.0 1.1.1.0 1.1.1 1.2.0 1.0.2 2.1.0 0.1.0 0.0.1');
  });

  test('every form of a test counts once, and hooks do not', async () => {
    const code = `
      import { test as renamed } from 'vitest';
      import * as vitest from 'vitest';
      const mine = renamed.extend({});
      test.only('1', () => check(0));
      test.concurrent.each([1])('2', () => check(0));
      test.each\`a\`('3', () => check(0));
      test.todo('4');
      test.skipIf(false)('5', () => check(0));
      test.beforeEach(() => check(0));
      test.describe('no test', () => check(0));
      /x/.test('x');
      [String].map((it) => it('no test', 1));
      renamed('6', () => check(0));
      vitest.it('7', () => check(0));
      mine('8', () => check(0));`;
    expect(await tags(code)).toBe('1.0.0 2.0.0 3.0.0 5.0.0 0.0.0 0.0.1 6.0.0 7.0.0 8.0.0');
  });

  test('testFunctions names further test functions', async () => {
    const code = "spec('a', () => check(0)); Deno.test('b', () => check(0));";
    expect(await tags(code)).toBe('0.0.0 0.0.1');
    expect(await tags(code, { testFunctions: ['spec', 'Deno.test'] })).toBe('1.0.0 2.0.0');
  });
});

test.each([
  ["test('', () => { @ })", false],
  ['beforeEach(async () => { for (const x of xs) if (x) @ })', false],
  ["test('', () => { xs.forEach(() => { @ }) })", false],
  ["test('', () => { @; using file = open(); })", false],
  ["test('', () => { using file = open(); if (file) { @ } })", true],
  ["test('', () => { try { xs.forEach(() => { @ }) } finally {} })", true],
  ["test('', () => Promise.all(xs.map(async () => { @ })))", true],
  ["test('', () => waitFor(() => { @ }))", true],
  ['function helper() { @ }', true],
])('a site says whether other code may run before the runner has its error: %s', (code, may) => {
  const source = code.replace('@', 'expect(a).toBe(b)');
  const [, flags] = /cm2;(\w+)/.exec(transform(source, { filename: 'a.mjs', upgrade: true }).code);
  expect(flags.includes('C')).toBe(may);
});
