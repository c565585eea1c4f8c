// The rewrite reads some variables that the condition does not, or reads them a second time.
import * as babel from '@babel/core';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { check } from '../../runtime/src/index.js';
import { decodeSite } from '../../runtime/src/site/decode.js';
import { decodeLocals } from '../../runtime/src/site/locals.js';
import babelPlugin from '../src/babel.js';
import { failuresOf, HOST_NAMES, HOSTS, load, reportsOf } from './hosts.js';

/** Runs compiled code, and returns the variables that its last check was handed besides its own. */
function readBy(code) {
  let read;
  const watcher = (condition, _, text, ...slots) => {
    const site = decodeSite(text, slots, [condition]);
    const locals = decodeLocals(site).values.map(({ name, value }) => [name, value]);
    read = Object.fromEntries([...site.variables, ...locals]);
  };
  Object.assign(watcher, { __link: check.__link, __note: check.__note, __threw: check.__threw });
  load(code, { modules: { checkmust: { check: watcher } } });
  return read;
}

describe.each(HOST_NAMES)('%s', (host) => {
  describe('a variable with an imported type is read by its own name', () => {
    const imports = "import { check } from 'checkmust'; import { Cart, Item } from './cart';";
    test.each([
      'function f(cart: Cart) { const n = cart.length; check(n === 0); } f([7]);',
      'function f(cart?: Cart) { const n = cart.length; check(n === 0); } f([7]);',
      'const cart: Cart = [7]; const n = cart.length; check(n === 0);',
      'class A { constructor(private readonly cart: Cart) { check(1 > 2); } } new A([7]);',
      'let cart!: Cart; cart = [7]; while (cart) { check(1 > 2); cart = undefined; }',
    ])('%s', (code) => {
      expect(readBy(HOSTS[host](`${imports}\n${code}`))).toEqual({ cart: [7] });
    });

    test("a callback's parameter, and an exported counter", async () => {
      const code = `export let tries: Item = 0;
        while (tries < 1) { tries++; check([7].every((i: Item) => false)); }`;
      const report = await reportsOf(HOSTS[host](`${imports}\n${code}`));
      expect(report).toMatch(/where tries = 1\b/);
      expect(report).toMatch(/where i = 7\b/);
    });
  });

  test.each([
    'declare namespace Deno { const pid: number }',
    'namespace Deno { export interface Info {} }',
    'declare enum Deno { A }',
    'declare class Deno {}',
    "import type { Deno } from './types';",
    "import { type Deno } from './types';",
    "import type * as Deno from './types';",
  ])('typeof still protects a name after %s', async (declaration) => {
    const code = `import { check } from 'checkmust'; ${declaration}\ncheck(typeof Deno === 'undefined');`;
    expect(await failuresOf(HOSTS[host](code), { modules: { './types': {} } })).toEqual([]);
  });

  test.each([
    'var await = 1; class A { static { check((function () { return await; })() === 1); } }',
    'var yield = 1; function* f() { check((function () { return yield; })() === 1); } exports.steps = [...f()].length;',
  ])('a name that is a keyword outside its function is not read there: %s', (code) => {
    const source = `const { check } = require('checkmust'); ${code}`;
    expect(readBy(HOSTS[host](source, { filename: 'a.cjs' }))).toEqual({});
  });

  test("an enum's member is not taken for the variable outside", () => {
    const source = `import { check } from 'checkmust'; const b = Math.abs(1);
      enum E { b = 5, k = (() => { check([() => b].length > 1); return 1; })() }`;
    expect(readBy(HOSTS[host](source))).toEqual({});
  });

  test('a loop variable is not read inside with', () => {
    const source = `const { check } = require('checkmust');
      for (var n of [1]) with ({ get n() { throw new Error('read'); } }) check(one > 0); var one = 1;`;
    // TypeScript makes the file strict.
    const code = HOSTS[host](source, { filename: 'a.cjs' }).replace('"use strict";', '');
    expect(readBy(code)).toEqual({});
  });

  // Babel leaves the names of another block unqualified, so only the rewrite itself is compared.
  test.each([
    'namespace A { export function check(_: boolean) {} } namespace A { check(1 > 2); }',
    'namespace A.B { check(1 > 2); } namespace A { export const check = (_: boolean) => {}; }',
    'declare namespace A { const check: Function } namespace A { check(1 > 2); }',
  ])('what another block of a namespace exports is not ours: %s', (code) => {
    const source = `import { check } from 'checkmust'; ${code} namespace C { check(2 > 1); }`;
    expect(HOSTS[host](source).match(/cm\d;.*?check\(.*?\)/g)).toEqual([
      expect.stringContaining('check(2 > 1)'),
    ]);
  });
});

describe('lowered to ES5', () => {
  const LOWERED = {
    typescript: (source) =>
      HOSTS.typescript(source, { compilerOptions: { target: ts.ScriptTarget.ES5 } }),
    babel: (source) =>
      babel.transformSync(source, {
        configFile: false,
        presets: [['@babel/preset-env', { targets: 'ie 11' }]],
        plugins: [
          babelPlugin,
          ['@babel/plugin-transform-block-scoping', { throwIfClosureRequired: true }],
        ],
      }).code,
  };

  test.each(Object.keys(LOWERED))("%s: a function captures no loop's variable anew", (host) => {
    const code = LOWERED[host](`import { check } from 'checkmust'; const tests = [], limit = 0;
      for (const name of ['a', 'b']) tests.push(() => check(limit > 0));
      tests[0]();`);
    expect(readBy(code)).toEqual({});
  });

  test.each(Object.keys(LOWERED))('%s: a default parameter keeps its arguments', (host) => {
    const code = LOWERED[host](`import { unwrap } from 'checkmust';
      export function f(a, n = unwrap(arguments.length)) { return n; }`);
    expect(load(code).f('a')).toBe(1);
  });
});

test('a parameter with a decorator is read by its own name', () => {
  const code = HOSTS.typescript(
    `import { must } from 'checkmust'; import { Cart } from './cart'; import { Inject } from 'di';
    export class A { constructor(@Inject() cart: Cart, @Inject() private b: Cart, @Inject() c) { must(1 < 2); } }`,
    { compilerOptions: { experimentalDecorators: true } },
  );
  const { A } = load(code, { modules: { di: { Inject: () => () => {} } } });
  expect(new A(1, 2).b).toBe(2);
});
