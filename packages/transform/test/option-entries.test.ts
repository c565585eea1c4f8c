// The entries of `include`, `exclude` and `modules`, as people type them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { transform } from '../src/index.js';

// The signs in the root's own name must not be read as a glob.
const root = mkdtempSync(join(tmpdir(), 'shop (new) '));
for (const file of ['test/unit/a.test.ts', 'test/support.ts', 'app/[id]/(shop)/page.ts']) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), '');
}
afterAll(() => rmSync(root, { recursive: true }));

function run(options, { filename = 'test/unit/a.test.ts', from = 'checkmust' } = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message.replace(root, 'ROOT'));
  const source = `import { check } from '${from}'; check(a > b);`;
  return { rewritten: !!transform(source, { root, filename, onWarning, ...options }), warnings };
}

test.each([
  ['.'],
  ['test/'],
  ['./test/unit'],
  ['test/unit/a.test.ts'],
  ['**/*.test.ts'],
  ['{src,test}/**/a.*'],
  ['test\\unit'],
  ['test\\**\\*.test.ts'],
  [root],
  [join(root, 'test')],
  [join(root, 'test/*/*.ts')],
  ['app/[id]/(shop)', 'app/[id]/(shop)/page.ts'],
  ['app/\\[id\\]/**/*.ts', 'app/[id]/(shop)/page.ts'],
])('include and exclude take the entry number %#', (entry, filename?) => {
  expect(run({ include: [entry] }, { filename })).toEqual({ rewritten: true, warnings: [] });
  expect(run({ exclude: [entry] }, { filename })).toEqual({ rewritten: false, warnings: [] });
});

test.each(['tests', '/test', '*.test.ts', '**/*.tset.ts', 'test/unti/**'])(
  'the mistyped entry %s gets one warning',
  (entry) => {
    const remedy = 'Write its path from ROOT, or set the option root.';
    expect(run({ include: [entry], exclude: [entry] }).warnings).toEqual([
      `'${entry}' in the option include names no file, so it includes nothing. ${remedy}`,
      `'${entry}' in the option exclude names no file, so it excludes nothing. ${remedy}`,
    ]);
    expect(run({ include: [entry] })).toEqual({ rewritten: false, warnings: [] });
  },
);

test('the customary exclusion of node_modules gets no warning', () => {
  expect(run({ exclude: ['**/node_modules/**'] })).toEqual({ rewritten: true, warnings: [] });
});

test.each(['.\\test\\support', 'test/support.ts', join(root, 'test/support.ts')])(
  'modules takes the entry number %#',
  (entry) => {
    const result = run({ modules: [entry] }, { from: '../support.js' });
    expect(result).toEqual({ rewritten: true, warnings: [] });
  },
);

test('an absolute entry of modules that names no file gets a warning', () => {
  const { warnings } = run({ modules: [join(root, 'test/suport')] });
  expect(warnings).toEqual([expect.stringContaining("'ROOT/test/suport' in the option modules")]);
});
