import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';
import checkmust from './packages/transform/src/unplugin.ts';

/** Unit tests that take over ten seconds of CPU time, which are left to `npm run test:more`. */
const SLOW = [
  'packages/transform/test/limits.test.ts',
  'packages/transform/test/fuzz/*.test.ts',
  'packages/*/test/**/*.slow.test.ts',
];

/** The end-to-end tests of `npm test`: ts-patch, Babel, the Vitest preset and `checkmust why`. */
const SMOKE = ['e2e/compilers.test.ts', 'e2e/vitest-cache.test.ts', 'e2e/why.test.ts'];

const unit = {
  include: ['{packages/*,scripts}/test/**/*.test.ts'],
  exclude: [...defaultExclude, ...SLOW],
  testTimeout: 120_000,
};

const e2e = {
  include: ['e2e/*.test.ts'],
  globalSetup: 'e2e/harness/pack.ts',
  testTimeout: 600_000,
  hookTimeout: 600_000,
};

export default defineConfig({
  // Tests may assert with checkmust, from its source. There is no adapter, so a failed check throws:
  // a fault in soft failures must not be able to hide the failure of its own test.
  plugins: [checkmust.vite()],
  resolve: {
    alias: { checkmust: fileURLToPath(new URL('packages/runtime/src/index.ts', import.meta.url)) },
  },
  test: {
    env: { NO_COLOR: '1' },
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { ...unit, name: 'unit' } },
      { extends: true, test: { name: 'slow', include: SLOW, testTimeout: unit.testTimeout } },
      { extends: true, test: { ...e2e, name: 'smoke', include: SMOKE } },
      { extends: true, test: { ...e2e, name: 'e2e', exclude: SMOKE } },
      { extends: true, test: { ...e2e, name: 'matrix', env: { CHECKMUST_MATRIX: '1' } } },
    ],
  },
});
