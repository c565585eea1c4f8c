// A project that never uses checkmust. It has to behave the same with and without the plugin.
import { checkmust } from 'checkmust/vitest';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

class ByName extends BaseSequencer {
  sort = async (files) => files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId));
}

export default defineConfig({
  plugins: process.env.SET_UP ? [checkmust({ upgrade: Boolean(process.env.UPGRADE) })] : [],
  test: {
    include: ['*.neutral.js'],
    includeSource: ['src/*.js'],
    setupFiles: ['./setup.js'],
    reporters: ['default', './reporter.js'],
    sequence: { sequencer: ByName },
    fileParallelism: false,
    maxConcurrency: 2,
    slowTestThreshold: 600_000,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    clearMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // Vitest 5's advice on speed, which comes and goes with the load of the machine.
    experimental: { diagnostics: false },
    provide: { region: 'north' },
    coverage: { include: ['src/**'], reporter: ['text'], reportOnFailure: true },
  },
});
