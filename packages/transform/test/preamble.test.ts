// The import that `upgrade` adds, and the code that has to do without it.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { transform } from '../src/index.js';
import typescriptPlugin from '../src/typescript.js';
import { HOST_NAMES, HOSTS, load } from './hosts.js';

const upgrade = true;
const ASSERTS = 'const n = 1; assert.ok(n > 0);';
/** A folder whose package is CommonJS. That of the repository is an ES module. */
const IN_COMMONJS = 'e2e/projects/jest/';

describe('TypeScript', () => {
  const compile = (source, compilerOptions) =>
    HOSTS.typescript(source, { upgrade, filename: `${IN_COMMONJS}a.ts`, compilerOptions });

  test.each(['CommonJS', 'NodeNext'])('the import needs no helper in %s', (module) => {
    const code = compile(`import { ok } from 'assert'; const n = 1; ok(n > 0);`, {
      module: ts.ModuleKind[module],
      noEmitHelpers: true,
    });
    expect(code).toContain('checkmust/upgrade');
    expect(() => load(code)).not.toThrow();
  });

  test.each(['import type { Row }', 'import { Row }'])(
    "with the module 'preserve', %s leaves a script a script",
    (form) => {
      const source = `${form} from './row'; import assert = require('assert'); ${ASSERTS}`;
      const code = compile(source, { module: ts.ModuleKind.Preserve });
      expect(code).toContain('checkmust/upgrade');
      expect(() => load(code)).not.toThrow();
    },
  );

  test.each(['debugger;', 'check(1 < Date.now());'])(
    "an earlier transformer may replace the file's first statement, %s",
    (first) => {
      const replacer =
        ({ factory }) =>
        (file) =>
          factory.updateSourceFile(file, [
            factory.createEmptyStatement(),
            ...file.statements.slice(1),
          ]);
      const { outputText } = ts.transpileModule(
        `${first} const { check } = require('checkmust'), assert = require('assert'); const n = 1; assert.ok(n > 2, 'mine');`,
        {
          transformers: {
            before: [replacer, typescriptPlugin(undefined, { upgrade: ['assert'] }, { ts })],
          },
        },
      );
      expect(() => load(outputText)).toThrow(/mine[^]*1 false/);
    },
  );
});

describe.each(HOST_NAMES)('%s', (host) => {
  const compile = (source, options?) =>
    HOSTS[host](source, { upgrade, filename: 'a.cjs', ...options });

  test('a docblock stays first', () => {
    // In two parts, or Vitest would take it for this file's own.
    const docblock = '/**\n * @jest-' + 'environment jsdom\n */';
    const code = compile(`${docblock}\nconst assert = require('assert'); ${ASSERTS}`);
    expect(code).toContain('checkmust/upgrade');
    expect(code.replace('"use strict";\n', '').slice(0, docblock.length)).toBe(docblock);
  });

  test('a hint for coverage stays with its statement', () => {
    const hint = '/* istanbul ignore next */';
    const code = compile(`${hint}\nfunction f(n) { ${hint} if (n) { assert(n > 0); } }`);
    expect(code).toContain('checkmust/upgrade');
    const hinted = code
      .split(hint)
      .slice(1)
      .map((rest) => /\w+/.exec(rest)[0]);
    expect(hinted).toEqual(['function', 'if']);
  });

  test('nothing is added inside a comment that quotes a hint', () => {
    const code = compile(`// /* istanbul ignore next */\nconst assert = require('assert');
      exports.f = (n) => { /* was: // c8 ignore next */ assert.ok(n > 0); };`);
    expect(() => load(code).f(0)).toThrow(expect.objectContaining({ code: 'ERR_ASSERTION' }));
  });

  const BODY = `const user = { tags: ['a'] }; assert.ok(user?.tags.includes('a'));
    try { assert.equal(user.tags.length, 2); } catch (error) { console.log(error.name); }`;
  const PRELUDE = `const assert = require('assert');`;
  test.each([
    `exports.text = send(() => { ${PRELUDE} ${BODY} });`,
    `${PRELUDE} function child() { ${BODY} } exports.text = \`(\${child})()\`;`,
    `${PRELUDE} const child = () => { ${BODY} }; exports.text = '(' + child.toString() + ')()';`,
    `${PRELUDE} exports.text = '(' + function () { ${BODY} } + ')()';`,
  ])('a function that is sent as text runs in another process: %#', (source) => {
    const { text } = load(compile(source), { globals: { send: (fn) => `(${fn})()` } });
    expect(execFileSync(process.execPath, ['-e', text], { encoding: 'utf8' })).toBe(
      'AssertionError\n',
    );
  });

  test('a passing assertion needs no import, wherever its function is sent', () => {
    const source = `${PRELUDE} exports.child = (list) => { assert.ok(list.at(0).trim()); return 1; };`;
    const text = String(load(compile(source)).child);
    expect(text).toContain('cm2;');
    expect(new Function('assert', `return (${text})(['a'])`)({ ok() {} })).toBe(1);
  });
});

test.each([
  [
    'a.js',
    "test('does not require (or read) it', () => expect(a).toBe('module.exports'))",
    'import',
  ],
  [`${IN_COMMONJS}a.js`, "expect(a).toBe('import.meta')", 'require'],
  [`${IN_COMMONJS}a.js`, 'expect(a).toBe(import.meta.url)', 'import'],
  ['a.js', 'exports.f = () => expect(a).toBe(b)', 'require'],
  ['a.js', 'expect(require.resolve(a)).toBe(b)', 'require'],
])('code decides the kind of module, and not a string: %s with %s', (filename, code, way) => {
  expect(
    /^(import|var \w+=require)/.exec(transform(code, { filename, upgrade }).code)[0],
  ).toContain(way);
});

test.each([
  "jest.mock('./a').mock('./b', () => { expect(a).toBe(b) })",
  "const { mock } = jest; mock('./b', () => { expect(a).toBe(b) })",
])('the factory in %s is left alone', (code) => {
  expect(transform(code, { filename: 'a.js', upgrade })).toBeNull();
});
