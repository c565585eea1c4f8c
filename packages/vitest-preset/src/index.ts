import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitest/config';
import type { VitestPluginContext } from 'vitest/node';
import { currentSettings } from '../../runtime/src/scope/current-settings.js';
import { vitePlugin } from '../../transform/src/hosts/bundlers/vite.js';
import { optionError, type Options, resolveOptions } from '../../transform/src/options.js';
import { PROVIDED, type Provided } from './provided.js';

/**
 * The options of {@link checkmust}: those of the transform, and one more.
 *
 * @example
 * checkmust({ unreached: 'fail', modules: ['./test/support.ts'] });
 */
export interface PresetOptions extends Options {
  /** What to do when a passing test holds a check that never ran. Default: `'warn'`. */
  unreached?: 'warn' | 'fail' | 'off';
}

/**
 * Unset where the same config builds the application. Shared, since Vitest 4 loads the config again
 * for its browser server and never calls that plugin's `configureVitest`.
 */
let vitest: VitestPluginContext['vitest'] | undefined;

/**
 * The whole set-up for Vitest: the transform, soft checks, and warnings of checks that never ran.
 *
 * @example
 * export default defineConfig({ plugins: [checkmust()] });
 */
export function checkmust(options?: PresetOptions): Plugin {
  const resolved = resolveOptions(options, ['unreached']);
  const unreached = options?.unreached ?? 'warn';
  if (!['warn', 'fail', 'off'].includes(unreached)) {
    throw optionError('unreached', "'warn', 'fail' or 'off'", unreached);
  }
  const circumstances = (): { coverage: boolean; markTests: boolean } => ({
    coverage: vitest?.config.coverage.enabled ?? false,
    markTests: vitest !== undefined,
  });
  return {
    ...vitePlugin(resolved, circumstances),
    // Not in `config`, from where Vitest 5's inline projects would lose the set-up file.
    configureVitest(context: VitestPluginContext) {
      ({ vitest } = context);
      const { project } = context;
      const name = /^(3|4\.0)\./.test(vitest.version) ? 'vitest-setup-legacy' : 'vitest-setup';
      const setup = fileURLToPath(new URL(`../esm/${name}.mts`, import.meta.url));
      // A new array: projects may share theirs.
      project.config.setupFiles = [
        ...new Set([setup.replaceAll('\\', '/'), ...project.config.setupFiles]),
      ];
      const { color, width } = currentSettings();
      const provided: Provided = {
        unreached,
        terminal: process.stderr.isTTY ? { color, width } : undefined,
      };
      project.provide(PROVIDED as never, provided as never);
    },
  } as Plugin;
}
