import { createRequire } from 'node:module';
import { test as base, type PlaywrightTestConfig } from '@playwright/test';
import { misuse } from '../../runtime/src/base/misuse.js';
import { watchTest } from '../../runtime/src/runners/playwright/adapter.js';
import { giveOptions } from './hosts/register/options.js';
import type { Options } from './base/options.js';

/**
 * Gives checks their diagrams under Playwright, and returns `config` as it is. `options` are those of
 * the transform, and go before those under `"checkmust"` in package.json.
 *
 * @example
 * // playwright.config.ts
 * export default checkmust(defineConfig({ retries: 1 }), { upgrade: ['node:assert'] });
 */
export function checkmust<Config extends PlaywrightTestConfig>(
  config: Config,
  options?: Options,
): Config {
  if (typeof config !== 'object' || !config) {
    throw misuse('checkmust() takes the Playwright config: export default checkmust(config).');
  }
  giveOptions(options);
  // Playwright loads the config in each of its processes. Not imported, since the hooks hide every
  // frame of their own file, and Playwright needs ours to find its callers.
  createRequire(import.meta.url)('../cjs/register.js');
  return config;
}

/**
 * Playwright's `test`, in which a failed `check` fails the test and carries on. Extend it, or merge
 * it with the project's own.
 *
 * @example
 * import { test as soft } from 'checkmust/playwright';
 * export const test = mergeTests(soft, withDatabase);
 */
export const test: typeof base = base.extend<{ _checkmust: void }>({
  _checkmust: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the needed fixtures from it
    async ({}, use, testInfo) => {
      const end = watchTest(testInfo);
      await use();
      end();
    },
    // With time of its own, it is also torn down after a hook that used up the test's.
    { auto: true, box: true, timeout: 0 },
  ],
});
