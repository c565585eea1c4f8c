import type { Plugin } from 'vitest/config';
import type { VitestPluginContext } from 'vitest/node';
import { oneOf } from '../../runtime/src/base/options.js';
import { currentSettings } from '../../runtime/src/scope/current-settings.js';
import { cacheKey } from '../../transform/src/base/cache-key.js';
import { cacheFolder } from '../../transform/src/base/disk-cache.js';
import { cachedRewrite } from '../../transform/src/hosts/cached-rewrite.js';
import { vitePlugin } from '../../transform/src/hosts/bundlers/vite.js';
import { type Options, resolveOptions } from '../../transform/src/base/options.js';
import { PROVIDED, type Provided } from './provided.js';
import { addReporter } from './reporter.js';
import { addSetUpFile, loadSetUpFile } from './setup-file.js';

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
  const resolved = resolveOptions(options, { unreached: oneOf(['warn', 'fail', 'off']) });
  const unreached = options?.unreached ?? 'warn';
  const circumstances = (): { coverage: boolean; markTests: boolean } => ({
    coverage: vitest?.config.coverage.enabled ?? false,
    markTests: vitest !== undefined,
  });
  // Only a call knows the root, which Vite settles later.
  const rewrite: ReturnType<typeof cachedRewrite> = (text, file, options, ...rest) =>
    cachedRewrite(cacheFolder(options.root))(text, file, options, ...rest);
  return {
    ...vitePlugin(resolved, rewrite, circumstances),
    load: loadSetUpFile,
    // Not in `config`, from where Vitest 5's inline projects would lose the set-up file.
    configureVitest(context: VitestPluginContext) {
      ({ vitest } = context);
      const { project } = context;
      addSetUpFile(project);
      addReporter(vitest);
      keyCache(context, () => `${cacheKey(resolved)} ${JSON.stringify(circumstances())}`);
      const { color, width } = currentSettings();
      const provided: Provided = {
        unreached,
        customRunner: Boolean(project.config.runner),
        terminal: process.stderr.isTTY ? { color, width } : undefined,
      };
      project.provide(PROVIDED as never, provided as never);
    },
  } as Plugin;
}

/** For `fsModuleCache`, which knows our plugin only by name. Vitest 3.2 has no such cache. */
function keyCache(context: VitestPluginContext, key: () => string): void {
  type Define = (generator: () => string) => void;
  const api = context as Partial<Record<`${'experimental_' | ''}defineCacheKeyGenerator`, Define>>;
  (api.defineCacheKeyGenerator ?? api.experimental_defineCacheKeyGenerator)?.(key);
}
