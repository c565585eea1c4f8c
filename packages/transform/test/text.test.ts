// The text and the place in a report are the user's, however the file was saved or compiled.
import * as babel from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { dedent } from '../../runtime/test/reports.js';
import babelPlugin from '../src/babel.js';
import { transform } from '../src/index.js';
import typescriptPlugin from '../src/typescript.js';
import { failuresOf, HOST_NAMES, HOSTS, load, reportsOf } from './hosts.js';

const IMPORT = "import { check, must } from 'checkmust';";

describe.each(HOST_NAMES)('%s', (host) => {
  const report = (source, options) => reportsOf(HOSTS[host](source, options));

  const clean = dedent(`
    ${IMPORT}
    const 名前 = 'たこ', label = 7;
    {
      check(
        名前 + '🐙' > label || // wide
          label < 0 /* narrow */,
        'two lines',
      );
    }`);
  const expected = dedent(`
    check 0.0.0 failed (a.test.ts:4:3)

      two lines

      check(
        名前 + '🐙' > label || // wide
        │    │      │ │     │
        │    │      │ 7     false
        │    │      false
        │    'たこ🐙'
        'たこ'
          label < 0 /* narrow */
          │     │
          7     false
      )`);

  test.each([
    ['a clean file', clean],
    ['a BOM', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['a shebang', `#!/usr/bin/env node\n${clean.replace('\n', ' ')}`],
  ])('%s gives each line its own bars, by display width', async (_, source) => {
    expect(await report(source)).toBe(expected);
  });

  test('tabs give the same diagram', async () => {
    const tabbed = clean.replace(/^ +/gm, (indent) => '\t'.repeat(indent.length / 2));
    expect(await report(tabbed)).toBe(expected.replace(':4:3', ':4:2'));
  });

  test('a BOM fills no column', async () => {
    const [failure] = await failuresOf(
      HOSTS[host](`\uFEFFexport const main = () => check(0);\n${IMPORT}`),
    );
    expect([failure.line, failure.column]).toEqual([1, 27]);
  });

  test('types above the check and a minifier below change neither line nor text', async () => {
    const source = `${IMPORT}\ninterface Big {\n${'  field: number;\n'.repeat(20)}}\nconst someCount = 1;\ncheck(someCount > 2);`;
    const [failure] = await failuresOf(transformSync(HOSTS[host](source), { minify: true }).code);
    expect(failure).toMatchObject({
      file: 'a.test.ts',
      line: 25,
      column: 1,
      source: 'someCount > 2',
    });
  });

  test('text that means something to other tools stays text', async () => {
    const condition =
      "s === '`${s}%41; \\'\"\u2028' /* </script><!-- import.meta.env //# sourceMappingURL=x */ || !s";
    const filename = 'we;ird %41 "`.ts';
    const code = HOSTS[host](`${IMPORT} const s = 'x'; check(${condition});`, { filename });
    const [site] = /cm2;.*?!s\)/.exec(code);
    expect(site).not.toMatch(/<\/script|<!--|\*\/|\u2028|import\.meta|sourceMappingURL=/);
    expect(await failuresOf(code)).toMatchObject([{ file: filename, source: condition }]);
  });

  test('the path is relative to the root, and no absolute path is emitted', async () => {
    const code = HOSTS[host](`${IMPORT} check(0);`, {
      filename: '/some/project/src/a.ts',
      root: '/some/project',
    });
    expect(code).not.toContain('project');
    expect(await failuresOf(code)).toMatchObject([{ file: 'src/a.ts' }]);
  });

  test('a missing method is named as it is without the transform', () => {
    const code = HOSTS[host](`${IMPORT} const cart: any = {}; must(cart.total() > 0);`);
    expect(() => load(code)).toThrow(new TypeError('cart.total is not a function'));
  });

  test.each([
    ['for (let i = 0, end = 2; i < end; i++) check(i < 1);', ['i = 1', 'end = 2']],
    [
      'for (const { id } of [{ id: 1 }]) for (const key in { a: 1 }) check(false);',
      ['id = 1', "key = 'a'"],
    ],
    ['[5].forEach((n, i, all) => { check(n < 1); });', ['n = 5', 'i = 0']],
    ['let left = 1, other = 0; while (left > other) { left--; check(left); }', ['left = 0']],
    [
      'const later = []; for (var i = 0; i < 1; i++) for (const n of [3]) later.push(() => check(i > n)); later[0]();',
      ['n = 3'],
    ],
    ['for (const n of [3]) [4].forEach((k) => check(k < 1));', ['k = 4']],
    ['for (const n of [1]) { check(false); const n = 2; }', []],
  ])('loop variables: %s', async (code, variables) => {
    const [failure] = await failuresOf(HOSTS[host](`${IMPORT} ${code}`));
    expect(failure.variables.map(({ source, shown }) => `${source} = ${shown}`)).toEqual(variables);
  });
});

describe('source maps lead back to each token', () => {
  const source = `${IMPORT}\ninterface Gone {}\nexport const f = (cart) =>\n  check(cart?.items.first > 1 &&\n    cart.total() > 2);\nafterwards();`;
  const filename = 'a.ts';
  const compilers = {
    text: () => transform(source, { filename }),
    babel: () =>
      babel.transformSync(source, {
        filename,
        configFile: false,
        sourceMaps: true,
        plugins: [babelPlugin],
        presets: ['@babel/preset-typescript'],
      }),
    typescript() {
      const compilerOptions = { sourceMap: true, target: ts.ScriptTarget.ES2022 };
      const transformers = { before: [typescriptPlugin()] };
      const { outputText, sourceMapText } = ts.transpileModule(source, {
        fileName: filename,
        compilerOptions,
        transformers,
      });
      return { code: outputText, map: sourceMapText };
    },
  };
  const place = (text, token) => {
    const lines = text.slice(0, text.lastIndexOf(token)).split('\n');
    return { line: lines.length, column: lines.at(-1).length };
  };

  test.each(HOST_NAMES)('%s', (host) => {
    const { code, map } = compilers[host]();
    for (const token of ['first', 'total', 'afterwards']) {
      expect(originalPositionFor(new TraceMap(map), place(code, token)), token).toMatchObject(
        place(source, token),
      );
    }
  });

  test('the text host maps every word of a long file with long lines', () => {
    const words = Array.from({ length: 3000 }, (_, n) => `w${n}_`);
    const checks = words.map((word, n) => `check(${word} > 1);${n % 500 ? ' ' : '\r\n'}`);
    const long = `${IMPORT}\n${checks.join('')}`;
    const { code, map } = transform(long, { filename });
    const trace = new TraceMap(map);
    for (const word of words.filter((_, n) => n % 97 === 0))
      expect(originalPositionFor(trace, place(code, word))).toMatchObject(place(long, word));
  });

  test('the text host moves no line, and keeps types', () => {
    const { code } = compilers.text();
    expect(code.split('\n')).toHaveLength(source.split('\n').length);
    expect(code).toContain('interface Gone {}');
  });
});

test('with the option coverage, transform adds no function, and maps no statement of its own', () => {
  const source = `${IMPORT}\nfunction f(a = must(b > 1)) { check(a > 1); }`;
  const added = (coverage) => {
    const { code, map } = transform(source, { filename: 'a.js', coverage });
    const lines = code.split('\n');
    const line = lines.findIndex((text) => text.includes('throw '));
    const place = { line: line + 1, column: lines[line].indexOf('throw ') };
    const isMapped = originalPositionFor(new TraceMap(map), place).line !== null;
    return { hasArrow: code.includes('=>'), isMapped };
  };
  expect(added(false)).toEqual({ hasArrow: true, isMapped: true });
  expect(added(true)).toEqual({ hasArrow: false, isMapped: false });
});
