import { createUnplugin } from 'unplugin';
import { describe } from './diagnostics.js';
import { fileToRewrite } from './hosts/files.js';
import { vitePlugin } from './hosts/bundlers/vite.js';
import { type Options, resolveOptions } from './options.js';
import { signsOfImport } from './plan/modules.js';
import { rewrite } from './hosts/text/rewrite.js';

const bundlers = createUnplugin<Options | undefined, false>((given) => {
  const options = resolveOptions(given);
  return {
    name: 'checkmust',
    enforce: 'pre',
    transformInclude: (id) => fileToRewrite(id) !== undefined,
    transform: {
      // esbuild gives each file to one plugin only, so the other files must stay free for the rest.
      filter: { code: signsOfImport(options) },
      handler(code, id) {
        const file = fileToRewrite(id) ?? id;
        return rewrite(code, file, options, (warning) => this.warn(describe(warning)));
      },
    },
    esbuild: {
      config({ absWorkingDir }) {
        options.root ??= absWorkingDir;
      },
    },
    webpack({ context }) {
      options.root ??= context;
    },
  };
});

/** Spelled out, so that using one bundler's plugin needs no other bundler's types. */
interface Plugins {
  vite: (options?: Options) => { name: string };
  rollup: (options?: Options) => { name: string };
  esbuild: (options?: Options) => { name: string; setup(build: unknown): void | Promise<void> };
  webpack: (options?: Options) => { apply(compiler: unknown): void };
}

/**
 * The plugin for each bundler. List it before any plugin that compiles TypeScript or JSX.
 *
 * @example
 * import checkmust from 'checkmust/unplugin';
 * export default { plugins: [checkmust.rollup({ mode: 'strip' })] };
 */
const checkmust: Plugins = {
  vite: (options) => vitePlugin(resolveOptions(options)),
  rollup: bundlers.rollup,
  esbuild: bundlers.esbuild,
  webpack: bundlers.webpack,
};

export default checkmust;

// For `require('checkmust/unplugin').webpack()`.
export const { vite, rollup, esbuild, webpack } = checkmust;
