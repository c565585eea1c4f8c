// Builds dist/why: the program `checkmust`, and the parts that it loads into test runners.
import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { buildPage } from './build-why-page.js';

const entries = (names) =>
  Object.entries(names).map(([out, path]) => ({ out, in: `packages/why/src/${path}.ts` }));

const common = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'es2022',
  logLevel: 'warning',
  outdir: 'dist/why',
};

export async function buildWhy() {
  const esm = { ...common, format: 'esm' };
  const define = { PAGE_ASSETS: JSON.stringify(await buildPage()) };
  await Promise.all([
    build({ ...esm, entryPoints: entries({ cli: 'cli' }), splitting: true, define }),
    build({ ...esm, entryPoints: entries({ vitest: 'workers/vitest/main' }) }),
    build({
      ...esm,
      entryPoints: entries({
        'vitest-setup': 'workers/vitest/setup',
        'vitest-snapshots': 'workers/vitest/snapshots',
      }),
      outExtension: { '.js': '.mts' },
    }),
    build({
      ...common,
      entryPoints: entries({
        session: 'record/session',
        instrument: 'instrument/instrument',
        prepare: 'workers/prepare',
        'jest-runner': 'workers/jest/runner',
        'jest-test-runner': 'workers/jest/test-runner',
        'jest-transformer': 'workers/jest/transformer',
        'jest-reporter': 'workers/jest/reporter',
        mocha: 'workers/mocha',
        'node-test': 'workers/node-test',
        'node-test-reporter': 'workers/node-test-reporter',
      }),
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      define: { 'import.meta.url': 'moduleUrl' },
      inject: ['scripts/module-url.js'],
      // Mocha and node:test take the module itself for a reporter.
      footer: { js: 'module.exports = module.exports.default ?? module.exports;' },
    }),
  ]);
  chmodSync('dist/why/cli.js', 0o755);
}
