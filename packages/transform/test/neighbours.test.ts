// Other plugins, presets and transformers around ours.
import * as babel from '@babel/core';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import babelPlugin from '../src/babel.js';
import { transform } from '../src/index.js';
import typescriptPlugin from '../src/typescript.js';
import { failuresOf, HOST_NAMES, HOSTS, load, reportsOf } from './hosts.js';

const IMPORT = "import { check } from 'checkmust';";
const valuesOf = async (code, environment?) =>
  (await failuresOf(code, environment)).flatMap(({ values }) =>
    values.map(({ source, shown }) => `${source} → ${shown}`),
  );

describe.each(HOST_NAMES)('%s', (host) => {
  test('directives stay first', async () => {
    const source = `'use client'
      const { check } = require('checkmust'), n = 1
      check(n > 0)
      function f() { 'use strict'
        check(typeof this > 'a' && this === undefined) }
      f()`;
    const code = HOSTS[host](source, { filename: 'a.cjs' });
    expect(code).toMatch(/^(.use strict.;\s*)?.use client./);
    expect(await failuresOf(code)).toEqual([]);
  });

  describe('what another plugin may have yet to read', () => {
    const imports = `${IMPORT} import lib, { parse } from 'lib'; import { own } from './own';
      import { local } from './local.macro'; import { basename } from 'node:path';
      const user = { name: 'ada' }, text = 'a', h = () => 0; let changing = 1;`;
    const no = Object.assign(() => 0, { deep: { no: () => 0 } });
    const all = { __esModule: true, default: no, parse: no, own: no, local: no };
    const modules = { lib: all, './own': all, './local.macro': all };

    test.each([
      ['parse(text, 1)', ["text → 'a'"]],
      ['lib.deep.no(user.name)', ["user → { name: 'ada' }"]],
      ['lib?.deep.no(text)', ["text → 'a'"]],
      ['local({ text })', ["text → 'a'"]],
      ['own`${text}`', ["text → 'a'"]],
      ['parse(changing, changing++, changing, text)', ['changing → 1', "text → 'a'"]],
      ['parse(false && text)', []],
    ])('%s is left as it is, and its variables are shown', async (code, shown) => {
      const source = `${imports}\ncheck(${code});`;
      // Once in the site, and once as code.
      expect(transform(source, { filename: 'a.ts' }).code.split(code)).toHaveLength(3);
      expect(
        (await valuesOf(HOSTS[host](source), { modules })).filter((one) => !one.startsWith(code)),
      ).toEqual(shown);
    });

    test.each(['own(user.name)', '!basename(user.name)', 'parse().toFixed(user.name) > 1'])(
      '%s is taken apart',
      async (code) => {
        const compiled = HOSTS[host](`${imports}\ncheck(${code});`);
        expect(await valuesOf(compiled, { modules })).toContain("user.name → 'ada'");
      },
    );
  });

  test.each(['use server', 'use cache: private'])(
    "a closure marked '%s' reads no more of the variables around it than it did",
    async (directive) => {
      const source = `${IMPORT}
        const limit = 1;
        function Page(user) {
          function closure() { '${directive}'; const { length } = user.name; check(user.id > length); }
          function apart(count) { '${directive}'; check(count > limit); }
          closure();
          apart(0);
        }
        Page({ id: 0, name: 'a' });`;
      const code = HOSTS[host](source);
      expect(code).not.toMatch(/=\s*user\b(?!\.)/);
      expect(await valuesOf(code)).toEqual(expect.arrayContaining(['count → 0', 'limit → 1']));
    },
  );
});

describe('Babel', () => {
  const compile = (source, filename, presets, plugins = []) =>
    babel.transformSync(source, { filename, configFile: false, presets, plugins }).code;
  const ours = { plugins: [babelPlugin] };
  const env = ['@babel/preset-env', { targets: 'ie 11' }];
  const react = ['@babel/preset-react', { pragma: 'h' }];

  test.each([
    ['a.tsx', '@babel/preset-typescript', '(n as number)'],
    ['a.jsx', '@babel/preset-flow', '(n: number)'],
  ])('%s with its presets, down to ES5, in either order', async (filename, types, operand) => {
    const source = `${IMPORT} const h = () => 0;
      export async function main(n: number = 1) { for (const o of [{ n }]) check(<b>{${operand}}</b> || o?.n.valueOf() > await 2); }`;
    const presets = [env, react, types, () => ours];
    for (const order of [presets, [...presets].reverse()]) {
      const code = compile(source, filename, order);
      expect(await valuesOf(code)).toEqual(
        expect.arrayContaining(['n → 1', `<b>{${operand}}</b> → 0`, 'o?.n → 1', 'await 2 → 2']),
      );
    }
    expect(transform(source, { filename }).code).toContain(operand.slice(2));
  });

  test('a condition that is a destructuring keeps its value in ES5', async () => {
    const source = `${IMPORT} let a, pair = [0]; check(([a] = pair)); check(a > 1);`;
    const code = compile(source, 'a.js', [env], [babelPlugin]);
    expect(await valuesOf(code)).toEqual(['a → 0', 'a > 1 → false']);
  });

  test.each(['legacy', '2023-11'])('%s decorators', async (version) => {
    const source = `${IMPORT} const n = 1, mark = () => () => {};
      @mark(check(n > 2)) export class A { @mark() method() { check(n > 3); } }
      new A().method();`;
    const plugins = [['@babel/plugin-proposal-decorators', { version }]];
    const expected = ['n → 1', 'n > 2 → false', 'n → 1', 'n > 3 → false'];
    expect(await valuesOf(compile(source, 'a.js', [env], [...plugins, babelPlugin]))).toEqual(
      expected,
    );
    expect(await valuesOf(HOSTS.text(source))).toEqual(expected);
    expect(await valuesOf(HOSTS.typescript(source))).toEqual(expected);
  });
});

describe('TypeScript', () => {
  /** Emits a real program, and returns its files by name. */
  function emit(files, before, options = {}) {
    const folder = mkdtempSync(join(tmpdir(), 'checkmust-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const paths = Object.keys(files).map((name) => join(folder, name));
    const program = ts.createProgram(paths, {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      declaration: true,
      noLib: true,
      types: [],
      ...options,
    });
    const output = {};
    program.emit(undefined, (name, text) => (output[basename(name)] = text), undefined, false, {
      before: before(program),
    });
    return output;
  }
  const ours = (program) => [typescriptPlugin(program)];

  test('an imported const enum is inlined, whatever its name', async () => {
    const output = emit(
      {
        'levels.ts':
          'export const enum Level { High = 2 } export const enum size { Big = 3 } export namespace Deep { export const enum E { A = 4 } }',
        'a.ts': `${IMPORT} import { Level, size, Deep } from './levels'; check(Level.High + size.Big < Deep.E.A);`,
      },
      ours,
    );
    expect(await valuesOf(output['a.js'])).toEqual(
      expect.arrayContaining(['Level.High → 2', 'size.Big → 3', 'Deep.E.A → 4']),
    );
  });

  test('a const enum is inlined in an optional chain, and beside a method', async () => {
    const output = emit(
      {
        'shades.ts': "export const enum shade { light = 'l', size = 's' }",
        'a.ts': `${IMPORT} import { shade } from './shades'; import * as all from './shades';
          check(shade?.light.length === 1 && shade.light.trim() === 'l');
          check(shade.size === all.shade.size && all.shade?.light.length === 1);`,
      },
      ours,
    );
    expect(await failuresOf(output['a.js'])).toEqual([]);
  });

  test("mode 'strip' keeps an import that the metadata of a decorator names", () => {
    const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const strip = (program) => [typescriptPlugin(program, { mode: 'strip' })];
    const compile = (imports, type) =>
      emit(
        {
          'types.d.ts':
            "declare module 'checkmust' { class CheckError {} interface Failure {} function must(x: unknown): void }",
          'a.ts': `import { ${imports} } from 'checkmust'; const mark = () => {};
            export class A { @mark handle(error: ${type}) { must(error); } }`,
        },
        strip,
        options,
      )['a.js'];
    expect(load(compile('must, CheckError', 'CheckError')).A).toBeTypeOf('function');
    expect(compile('must, type Failure', 'Failure')).not.toContain('checkmust');
  });

  test('declarations are unchanged, and imports of types still go', async () => {
    const files = {
      'types.ts': 'export interface Row { n: number }',
      'a.ts': `${IMPORT} import { Row } from './types';
        export const f = (row: Row) => check(row.n > 1);
        export namespace Space { export const n = 1; check(n > 1); }
        class Base { constructor(_: unknown) {} }
        export class C extends Base { constructor(private n = 1) { super(check(n > 2)); check(this.n > 3); } }
        new C();`,
    };
    const output = emit(files, ours);
    expect(output['a.d.ts']).toBe(emit(files, () => [])['a.d.ts']);
    expect(await valuesOf(output['a.js'])).toEqual([
      'n → 1',
      'n > 1 → false',
      'n → 1',
      'n > 2 → false',
      'this → C',
      'this.n → 1',
      'this.n > 3 → false',
    ]);
  });

  test('a loop variable that the compiler renames is still the one in the report', async () => {
    const source = `${IMPORT} export let round = 0; const k = 9;
      while (round < 1) { round++; check(round > k); }
      for (let k = 2; k < 3; k++) check([k].every((k) => k > 5));`;
    const code = emit({ 'a.ts': source }, ours, { target: ts.ScriptTarget.ES5 })['a.js'];
    expect(await reportsOf(code)).toMatch(/round = 1\b[^]*k = 2\b/);
  });

  test('a failure after an await leaves an ES5 async function as it is', async () => {
    const source = `import { must } from 'checkmust';
      export async function main() { const n = 1; must((await n) > 2); }`;
    const code = emit({ 'a.ts': source }, ours, { target: ts.ScriptTarget.ES5 })['a.js'];
    expect(await valuesOf(code)).toContain('await n → 1');
  });

  test('legacy decorators on parameters', async () => {
    const source = `${IMPORT} const n = 1, mark = (_: boolean) => () => {}; class A { method(@mark(check(n > 2)) x: number) {} }`;
    expect(
      await valuesOf(emit({ 'a.ts': source }, ours, { experimentalDecorators: true })['a.js']),
    ).toEqual(['n → 1', 'n > 2 → false']);
  });

  test('code that only TypeScript accepts still builds', async () => {
    const recovered = `${IMPORT} const n = 1; abstract class A { abstract f() {} } check(n > 2);`;
    expect(await valuesOf(HOSTS.typescript(recovered))).toEqual(['n → 1', 'n > 2 → false']);

    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const unknown = `${IMPORT} let n: ?number = 1; check(n > 2);`;
    expect(await failuresOf(HOSTS.typescript(unknown))).toMatchObject([{ kind: 'check', tag: '' }]);
    expect(warn).toHaveBeenCalledWith(
      expect.stringMatching(/a.test.ts:1:43: This syntax is unknown/),
    );
  });

  test('another transformer runs before ours', async () => {
    const inliner = (context) => (file) => {
      const { factory } = context;
      const visit = (node) =>
        ts.isIdentifier(node) && node.text === 'LIMIT'
          ? factory.createNumericLiteral(0)
          : ts.visitEachChild(node, visit, context);
      const visited = visit(file);
      return factory.updateSourceFile(visited, [
        factory.createExpressionStatement(factory.createNull()),
        ...visited.statements,
      ]);
    };
    const source = `${IMPORT} const n = 1;\ncheck(n < LIMIT);\ncheck(LIMIT?.a?.b.c);\ncheck(LIMIT?.valueOf().a);`;
    const failures = await failuresOf(
      emit({ 'a.ts': source }, (program) => [inliner, ...ours(program)])['a.js'],
    );
    expect(failures.map(({ line, text, values }) => [line, text, values[0].shown])).toEqual([
      [2, 'check(n < LIMIT)', '1'],
      [3, 'check(LIMIT?.a?.b.c)', 'undefined'],
      [4, 'check(LIMIT?.valueOf().a)', 'undefined'],
    ]);
  });
});
