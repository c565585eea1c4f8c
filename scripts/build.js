// Builds dist/: bundles as ES modules and as CommonJS, each with its own declarations.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildWhy } from './build-why.js';
import { writeDeclarations } from './declarations.js';
import { writeJestMocks } from './jest-mocks.js';

const ENTRIES = {
  index: 'runtime/src/index',
  jest: 'runtime/src/runners/jest/adapter',
  mocha: 'runtime/src/runners/mocha/adapter',
  'node-test': 'runtime/src/runners/node-test/adapter',
  kit: 'runtime/src/kit/index',
  upgrade: 'runtime/src/upgrade',
  'upgrade-notes': 'runtime/src/upgrade-notes',
  'test-profile': 'runtime/src/test-profile',
  transform: 'transform/src/index',
  babel: 'transform/src/babel',
  typescript: 'transform/src/typescript',
  unplugin: 'transform/src/unplugin',
  loader: 'transform/src/loader',
  'jest-transform': 'transform/src/jest-transform',
  eslint: 'transform/src/eslint',
  register: 'transform/src/register',
  vitest: 'vitest-preset/src/index',
  playwright: 'transform/src/playwright',
  bun: 'transform/src/bun',
};
const entries = Object.entries(ENTRIES);

/** The parts that `register` loads as it needs them. */
const registerParts = (...names) =>
  names.map((name) => ({
    out: `register-${name}`,
    in: `packages/transform/src/hosts/register/bundles/${name}.ts`,
  }));

/** Adapters load the test profile when a test fails, so it stays a file of its own. */
const separateTestProfile = {
  name: 'separate-test-profile',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/test-profile\.js$/ }, () => ({
      path: './test-profile.js',
      external: true,
    })),
};

const common = {
  entryPoints: entries.map(([out, path]) => ({ out, in: `packages/${path}.ts` })),
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'es2022',
  logLevel: 'warning',
  plugins: [separateTestProfile],
};

rmSync('dist', { recursive: true, force: true });
const esm = { ...common, format: 'esm', outdir: 'dist/esm' };
const isWhole = ({ out }) => ENTRIES[out].startsWith('runtime/') || /^(playwright|bun)$/.test(out);
const whole = [...common.entryPoints.filter(isWhole), ...registerParts('hooks')];
const others = common.entryPoints.filter((entry) => !isWhole(entry));
await build({ ...esm, entryPoints: others, splitting: true });
// A runner loads these and the set-up afresh for each test file. They have no chunks, which would
// bring along the code that only their neighbours need.
await build({ ...esm, entryPoints: whole });
await build({
  ...esm,
  entryPoints: {
    'vitest-setup': 'packages/vitest-preset/src/setup.ts',
    'vitest-setup-legacy': 'packages/vitest-preset/src/setup-legacy.ts',
  },
  // Vitest would leave a .js file in node_modules to Node, which runs it once for many test files.
  outExtension: { '.js': '.mts' },
});
// For `experimental.viteModuleRunner: false`: Node loads no TypeScript from node_modules.
await build({ ...esm, entryPoints: { 'vitest-setup': 'packages/vitest-preset/src/setup.ts' } });
await build({
  ...common,
  entryPoints: [...common.entryPoints, ...registerParts('node', 'bun', 'deno', 'rewriter')],
  format: 'cjs',
  outdir: 'dist/cjs',
  define: { 'import.meta.url': 'moduleUrl' },
  inject: ['scripts/module-url.js'],
});

writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
writeJestMocks();
await buildWhy();

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const isPublic = ([name]) => name === 'index' || `./${name}` in exports;
await writeDeclarations(Object.fromEntries(entries.filter(isPublic)));
