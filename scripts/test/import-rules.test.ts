import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { equal, must } from 'checkmust';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { onTestFinished, test } from 'vitest';
import { importRules } from '../import-rules.js';

/** Lints a repository that has these files in packages/, and gives each as `file: rule`. */
async function violations(files: Record<string, string>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'checkmust-lint-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'package.json'), '{}');
  for (const [name, imports] of Object.entries(files)) {
    const path = join(root, 'packages', `${name.replace('/', '/src/')}.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${imports}\nexport class X {}\n`);
  }
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [typescript.configs.base, ...importRules(root)],
  });
  return (await eslint.lintFiles('packages'))
    .flatMap(({ filePath, messages }) => {
      const name = relative(root, filePath)
        .replaceAll('\\', '/')
        .replace(/^packages\/|src\/|\.ts$/g, '');
      return messages.map(({ ruleId }) => `${name}: ${ruleId?.replace('import-x/', '')}`);
    })
    .sort();
}

const uses = (path: string) => `import { X as Y } from '${path}.js';`;
const usesType = (path: string) => `import type { X as Z } from '${path}.js';`;

test('a file may import its own folder and lower layers, and an entry any layer', async () => {
  const found = await violations({
    'runtime/base/a': '',
    'runtime/value/a': uses('./types/b'),
    'runtime/value/types/b': usesType('../../base/a'),
    'runtime/index': uses('./value/a'),
  });
  must(equal(found, []));
});

test.each([
  ['a higher layer', 'runtime/kit/b', uses('../kit/b')],
  ['a type of a higher layer', 'runtime/print/b', usesType('../print/b')],
  ['a higher layer, to export it', 'runtime/kit/b', "export * from '../kit/b.js';"],
  ['a higher layer, on demand', 'runtime/kit/b', "await import('../kit/b.js');"],
  ['a folder of its own layer', 'runtime/compare/b', uses('../compare/b')],
  ['an entry', 'runtime/index', uses('../index')],
  ['the transform', 'transform/b', uses('../../../transform/src/b')],
])('a file of the runtime may not import %s', async (_, other, line) => {
  const found = await violations({ 'runtime/scope/a': line, [other]: '' });
  must(equal(found, ['runtime/scope/a: no-restricted-paths']));
});

test.each([
  ['a later stage of the planner', 'transform/plan/capture/b', uses('../capture/b')],
  ['a host', 'transform/hosts/b', uses('../../hosts/b')],
  ["the runtime's printer", 'runtime/print/b', uses('../../../../runtime/src/print/b')],
])('a file of the planner may not import %s', async (_, other, line) => {
  const found = await violations({ 'transform/plan/find/a': line, [other]: '' });
  must(equal(found, ['transform/plan/find/a: no-restricted-paths']));
});

test('no other package may import the command', async () => {
  const found = await violations({ 'vitest-preset/a': uses('../../why/src/b'), 'why/b': '' });
  must(equal(found, ['vitest-preset/a: no-restricted-paths']));
});

test('an entry may not import another', async () => {
  const found = await violations({ 'runtime/upgrade': uses('./index'), 'runtime/index': '' });
  must(equal(found, ['runtime/upgrade: no-restricted-paths']));
});

test('a folder of the runtime needs a layer', async () => {
  must(equal(await violations({ 'runtime/new/a': '' }), ['runtime/new/a: no-restricted-syntax']));
});

test('a type cannot be imported in place, out of sight of the rules', async () => {
  const found = await violations({
    'transform/base/a': "type Y = import('./b.js').X;",
    'transform/base/b': '',
  });
  must(equal(found, ['transform/base/a: no-restricted-syntax']));
});

test.each([
  ['runtime/base', 'values', uses],
  ['transform/plan/analyze', 'types', usesType],
  ['vitest-preset', 'inline types', (path: string) => `import { type X as Y } from '${path}.js';`],
  [
    'transform/emit',
    'exported types',
    (path: string) => `export type { X as Y } from '${path}.js';`,
  ],
])('a cycle in %s through %s is an error in each file', async (folder, _, link) => {
  const files = {
    [`${folder}/a`]: link('./b'),
    [`${folder}/b`]: link('./c'),
    [`${folder}/c`]: link('./a'),
  };
  must(
    equal(
      await violations(files),
      Object.keys(files).map((name) => `${name}: no-cycle`),
    ),
  );
});

test('recursive descent may be circular, but no other file may join it', async () => {
  const found = await violations({
    'transform/plan/capture/capture': uses('./access'),
    'transform/plan/capture/access': uses('./capture') + usesType('./other'),
    'transform/plan/capture/other': uses('./capture'),
  });
  must(equal(found, ['transform/plan/capture/other: no-cycle']));
});

test("the repository's own configuration has these rules", async () => {
  const { rules } = await new ESLint().calculateConfigForFile('packages/runtime/src/check/fail.ts');
  const severities = ['no-cycle', 'no-restricted-paths'].map(
    (name) => rules[`import-x/${name}`][0],
  );
  must(equal(severities, [2, 2]));
});
