import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import checkmust from './packages/transform/src/unplugin.ts';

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
      {
        extends: true,
        test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'], testTimeout: 120_000 },
      },
      { extends: true, test: { ...e2e, name: 'e2e' } },
      { extends: true, test: { ...e2e, name: 'matrix', env: { CHECKMUST_MATRIX: '1' } } },
    ],
  },
});
