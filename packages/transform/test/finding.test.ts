import { describe, expect, test } from 'vitest';
import * as checkmust from '../../runtime/src/index.js';
import { transform } from '../src/index.js';
import { failuresOf, HOST_NAMES, HOSTS, load } from './hosts.js';

describe.each(HOST_NAMES)('%s', (host) => {
  const compile = HOSTS[host];
  const shown = async (source, options = {}, environment = {}) =>
    (await failuresOf(compile(source, options), environment)).map(({ text, values }) => [
      text,
      values.map((value) => value.shown),
    ]);

  test.each([
    ["import { must as m } from 'checkmust';", 'm'],
    ["import * as ns from 'checkmust';", 'ns.must'],
    ["import * as ns from 'checkmust';", "ns['must']"],
    ["import * as ns from 'checkmust'; const { must: m } = ns;", 'm'],
    ["import { must } from 'checkmust'; const alias = must;", 'alias'],
    ["const { must } = require('checkmust');", 'must'],
    ["const must = require('checkmust').must;", 'must'],
    ["var lib = require('checkmust');", 'lib.must'],
    ['', "require('checkmust').must"],
    ["import lib = require('checkmust');", 'lib.must'],
    ["let must; ({ must } = require('checkmust'));", 'must'],
  ])('%s %s(…) gets a diagram', async (binding, callee) => {
    const source = `${binding}\nconst n = 1;\n${callee}(n > 2);`;
    expect(await shown(source)).toEqual([[`${callee}(n > 2)`, ['1', 'false']]]);
  });

  test('a destructured dynamic import gets a diagram', async () => {
    const source =
      "export async function main(n = 1) { const { check } = await import('checkmust'); check(n > 2); }";
    const code = compile(source).replace(/import\(['"]checkmust['"]\)/, "require('checkmust')");
    expect((await failuresOf(code))[0].values.map((value) => value.shown)).toEqual(['1', 'false']);
  });

  test.each([
    'function f(check) { return check(n > 1); }',
    'function f({ a: [check] }) { return check(n > 1); }',
    'function f() { check(n > 1); var check; }',
    'function f() { check(n > 1); function check() {} }',
    '{ const check = g; check(n > 1); }',
    'try {} catch (check) { check(n > 1); }',
    'for (const check of list) check(n > 1);',
    '(function check() { check(n > 1); });',
    '(class check { m() { check(n > 1); } });',
    'other.check(n > 1);',
    "import { must } from 'another'; must(n > 1);",
    "let { must } = require('checkmust'); must = g; must(n > 1);",
  ])('leaves alone: %s', (code) => {
    const source = `import { check } from 'checkmust';\n${code}\nexport { check };`;
    expect(compile(source)).toBe(compile(source, { plain: true }));
  });

  test('a name is shadowed only within its scope', async () => {
    const source = `import { check } from 'checkmust';
      interface check {}
      { let check; }
      const o = { [String(check(1 > 2))](check) {} };`;
    expect(await shown(source)).toEqual([['check(1 > 2)', ['false']]]);
  });

  test.each([
    ['@acme/testing', '@acme/testing'],
    ['./support/checks', '../support/checks.js'],
    ['./support/index.ts', '../support'],
    ['./src', '.'],
  ])('modules: [%s] finds an import from %s', async (module, specifier) => {
    const source = `import { check } from '${specifier}'; const n = 1; check(n > 2);`;
    const options = { filename: 'src/util.ts', modules: [module] };
    expect(await shown(source, options, { modules: { [specifier]: checkmust } })).toEqual([
      ['check(n > 2)', ['1', 'false']],
    ]);
  });

  test('an imported operand shows as typed in CommonJS output', async () => {
    const source =
      "import { must } from 'checkmust'; import { cap, list } from './cap'; must((cap as number) < 0 || list.includes({ cap }));";
    expect(await shown(source, {}, { modules: { './cap': { cap: 3, list: [] } } })).toEqual([
      [
        'must((cap as number) < 0 || list.includes({ cap }))',
        ['3', 'false', 'Array(0)', '3', 'false', 'false'],
      ],
    ]);
  });

  test.each([
    '[0].forEach(must);',
    "check(...[0, '', 'cm1;', 4]);",
    "check(0, '', 'x');",
    "check.call(null, 0, '', { file: 'x' });",
  ])('%s fails plainly', async (code) => {
    const [failure, ...others] = await failuresOf(
      compile(`import { check, must } from 'checkmust'; ${code}`),
    );
    expect(others).toEqual([]);
    expect(failure).toMatchObject({ tag: '', values: [] });
    expect(failure).not.toHaveProperty('message');
    expect(checkmust.format(failure)).toContain('not transformed');
  });

  test('a file that another host has rewritten is not rewritten again', () => {
    const source = `import { check, each, unreachable } from 'checkmust'; import assert from 'assert';
      check(a?.b.c > 1); check(ok); each([1], () => unreachable()); assert(a > 1);`;
    const options = { upgrade: ['assert'] };
    const once = transform(source, { filename: 'a.test.ts', ...options }).code;
    expect(compile(once, options)).toBe(compile(once, { plain: true }));
  });

  test("the user's variables keep their values, whatever they are named", async () => {
    let names = [];
    const source = () => `import { check } from 'checkmust';
      let n = 1${names.map((name) => `, ${name} = 'mine'`).join('')};
      export const result = [check(n < 2 && [n].every((x) => x > 0)), ${names}];`;
    // Each round takes the names that the round before was given.
    for (let round = 0; round < 10; round++) {
      expect(load(compile(source())).result).toEqual([true, ...names.map(() => 'mine')]);
      const [, taken] = /;var ([^;]+);/.exec(transform(source(), { filename: 'a.ts' }).code);
      names = [...names, ...taken.split(',')];
    }
  });
});

test('a file that names no configured module is not parsed', () => {
  expect(transform('this is not { JavaScript', { filename: 'a.ts' })).toBeNull();
});
