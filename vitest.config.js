import { defineConfig } from 'vitest/config';

const e2e = {
  include: ['e2e/*.test.ts'],
  globalSetup: 'e2e/harness/pack.ts',
  testTimeout: 600_000,
  hookTimeout: 600_000,
};

export default defineConfig({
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
