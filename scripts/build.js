// Builds dist/: bundles as ES modules and as CommonJS, each with its own declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const ENTRIES = {
  index: 'runtime/src/index',
  jest: 'runtime/src/runners/jest',
  mocha: 'runtime/src/runners/mocha',
  'node-test': 'runtime/src/runners/node-test',
  kit: 'runtime/src/kit/index',
  upgrade: 'runtime/src/upgrade',
  transform: 'transform/src/index',
  babel: 'transform/src/babel',
  typescript: 'transform/src/typescript',
  unplugin: 'transform/src/unplugin',
  register: 'transform/src/register',
  'register-hooks': 'transform/src/register-hooks',
  vitest: 'vitest-preset/src/index',
};
const entries = Object.entries(ENTRIES);

const common = {
  entryPoints: entries.map(([out, path]) => ({ out, in: `packages/${path}.ts` })),
  bundle: true,
  packages: 'external',
  // All that the runtime uses of diff. Its main entry takes twice as long to load as the runtime.
  alias: { diff: 'diff/lib/diff/array.js' },
  platform: 'node',
  target: 'es2022',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
const esm = { ...common, format: 'esm', outdir: 'dist/esm' };
const [index, ...others] = common.entryPoints;
await build({ ...esm, entryPoints: others, splitting: true });
// A runner loads the main entry and the set-up afresh for each test file, so they have no chunks.
await build({ ...esm, entryPoints: [index] });
await build({
  ...esm,
  entryPoints: {
    'vitest-setup': 'packages/vitest-preset/src/setup.ts',
    'vitest-setup-legacy': 'packages/vitest-preset/src/setup-legacy.ts',
  },
  // Vitest would leave a .js file in node_modules to Node, which runs it once for many test files.
  outExtension: { '.js': '.mts' },
});
await build({
  ...common,
  format: 'cjs',
  outdir: 'dist/cjs',
  define: { 'import.meta.url': 'moduleUrl' },
  inject: ['scripts/module-url.js'],
});

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const emit = [
  '--noEmit',
  'false',
  '--emitDeclarationOnly',
  '--noCheck',
  '--outDir',
  'dist/esm/types',
];
execFileSync(process.execPath, [tsc, ...emit], { stdio: 'inherit' });
cpSync('dist/esm/types', 'dist/cjs/types', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
for (const [name, path] of entries) {
  const from = `'./types/${path}.js'`;
  const hasDefault = ['babel', 'typescript', 'unplugin'].includes(name);
  const types = `export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ''}`;
  for (const format of ['esm', 'cjs']) writeFileSync(`dist/${format}/${name}.d.ts`, types);
}
// Its named exports are its default export's properties, so to `require` it is that object.
writeFileSync(
  'dist/cjs/unplugin.d.ts',
  `import plugins from './types/${ENTRIES.unplugin}.js';
declare const checkmust: typeof plugins & { default: typeof plugins };
export = checkmust;
`,
);
