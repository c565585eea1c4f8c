// What the plugins after ours find in Babel's scopes and in the tree.
import * as babel from '@babel/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import babelPlugin from '../src/babel.js';
import { shapes, unmark, write } from './fuzz/expressions.js';
import { SURROUNDINGS } from './fuzz/surroundings.js';
import { createWorld } from './fuzz/world.js';
import { failuresOf } from './hosts.js';

const compile = (source, plugin?, { ours = {}, ...options } = {}) =>
  babel.transformSync(source, {
    filename: 'a.js',
    configFile: false,
    sourceType: 'unambiguous',
    plugins: [[babelPlugin, ours], ...(plugin ? [plugin] : [])],
    ...options,
  });
const valuesOf = async (code) =>
  (await failuresOf(code)).flatMap(({ values }) => values.map(({ shown }) => shown));

/** Whether each path from here to the program still leads to its node. */
function isLive(path) {
  const { container, key, node, parent, parentPath } = path;
  if (!parentPath) return true;
  return container[key] === node && parentPath.node === parent && isLive(parentPath);
}

/** What the scopes say of each binding, in a form that can be compared. */
function bindingsOf(program) {
  const found = [];
  const uses = (paths) => paths.map((path) => `${path.type} ${isLive(path)}`).sort();
  const read = ({ scope }) => {
    for (const [name, binding] of Object.entries(scope.bindings)) {
      const { kind, constant, references, referencePaths, constantViolations } = binding;
      const all = [references, uses(referencePaths), uses(constantViolations)];
      found.push(JSON.stringify([scope.block.type, name, kind, constant, all]));
    }
  };
  read(program);
  program.traverse({ Scope: read });
  return found.sort();
}

function expectScopesAsIfParsed(source, ours?) {
  const found = [];
  const reader = { visitor: { Program: (path) => void found.push(bindingsOf(path)) } };
  const { code } = compile(source, reader, { ours });
  babel.transformSync(code, { configFile: false, sourceType: 'unambiguous', plugins: [reader] });
  const [seen, parsed] = found;
  expect(seen, source).toEqual(parsed);
  expect(String(seen)).toMatch(/"(v|_checkmust)1(_\w+)?"/);
}

test('the scopes are those of the printed code parsed afresh, for random checks', () => {
  // Some random conditions are always truthy.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const names = Object.keys(createWorld(0).scope).join();
  const samples = fc.sample(shapes, { seed: 1, numRuns: 20 * SURROUNDINGS.length, unbiased: true });
  for (const [index, shape] of samples.entries()) {
    const { code, ...surroundings } = SURROUNDINGS[index % SURROUNDINGS.length];
    const { source } = unmark(write(shape, surroundings).plain, false);
    expectScopesAsIfParsed(`const { check } = require('checkmust'); check(check.length > 0);
      (function ({ ${names} }) { ${unmark(code, false).source.replace('CHECK', () => `check((${source}))`)} });`);
  }
  vi.restoreAllMocks();
});

test.each([
  ['a shorthand property', 'check(equal({ n }, { n: 2 }));'],
  ['a callback that returns a function', 'check([n].every((k) => () => k + n) && n);'],
  ['a label, a case and a loop', 'out: for (const k of [n]) switch (k) { case 1: check(k > n); }'],
  ['an assignment', 'check((n += 1) > n++);'],
  ['an upgraded assertion', "assert(n > 2); const f = () => assert.equal(n, 'a');"],
])('and for %s', (_, code) => {
  const imports = "import { check, equal } from 'checkmust'; import assert from 'assert';";
  expectScopesAsIfParsed(`${imports} let n = 1; ${code}`, { upgrade: ['assert'] });
});

test('and for a tree that has nodes from an earlier tool', () => {
  const source = "const { check } = require('checkmust'), n = 1; check(n > 2);";
  const ast = babel.parseSync(source, { configFile: false });
  ast.program.body.push(babel.template.statement.ast`{ const n = 2; }`);
  const plugins = [
    babelPlugin,
    { visitor: { Program: (path) => void (found = bindingsOf(path)) } },
  ];
  let found;
  babel.transformFromAstSync(ast, source, { configFile: false, plugins });
  expect(found.filter((binding) => binding.includes('"n"'))).toEqual([
    '["BlockStatement","n","const",true,[0,[],[]]]',
    '["Program","n","const",true,[1,["Identifier true"],[]]]',
  ]);
});

const SOURCE = `const { check } = require('checkmust'); const twice = null, n = 1;
  (() => { check(twice(n) > 5 && n); })();`;

test('a macro finds its call inside a condition through the binding', async () => {
  const visitor = {
    Program({ scope }) {
      for (const { parentPath: call } of scope.getBinding('twice').referencePaths)
        call.replaceWith(babel.template.expression.ast`2 * ${call.node.arguments[0]}`);
    },
  };
  expect(await valuesOf(compile(SOURCE, { visitor }).code)).toEqual(
    expect.arrayContaining(['2', '1', 'false']),
  );
});

test('a plugin can rename the temporaries', async () => {
  const visitor = {
    Function({ scope }) {
      for (const name of Object.keys(scope.bindings)) scope.rename(name, `renamed_${name}`);
    },
  };
  const source = SOURCE.replace('twice(n)', 'n');
  const { code } = compile(source, { visitor });
  expect(code).not.toMatch(/\bv\d\b/);
  expect(await failuresOf(code)).toEqual(await failuresOf(compile(source).code));
});

test('a tree that is asked for has only valid nodes, and gives the same report', async () => {
  const source = SOURCE.replace('twice(n)', 'n');
  const { ast, code } = compile(source, undefined, { ast: true });
  const names = new Set();
  babel.types.traverseFast(ast, (node) => 'name' in node && names.add(`${node.type} ${node.name}`));
  expect([...names].filter((name) => !/^Identifier \w+$/.test(name))).toEqual([]);
  expect(await failuresOf(code)).toEqual(await failuresOf(compile(source).code));
});
