import type { UnpluginOptions } from 'unplugin';
import { describe } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import { signsOfImport } from '../../plan/analyze/modules.js';
import { isComponent } from '../../base/components.js';
import { fileToRewrite } from '../files.js';
import { rewrite } from '../../emit/text/rewrite.js';

export function esbuildPlugin(options: ResolvedOptions): UnpluginOptions {
  let loaders: Record<string, string> = {};

  /** The loader that the build sets for the file's longest ending. */
  function loaderOf(file: string): string | undefined {
    const endings = Object.keys(loaders).filter((ending) => ending && file.endsWith(ending));
    const loader = loaders[endings.sort((a, b) => b.length - a.length)[0] ?? '.'];
    return loader === 'default' ? undefined : loader;
  }

  return {
    name: 'checkmust',
    transformInclude(id) {
      const file = fileToRewrite(id);
      return !!file && !isComponent(file) && /^[jt]sx?$/.test(loaderOf(file) ?? 'js');
    },
    transform: {
      // esbuild gives each file to one plugin only, so the other files must stay free for the rest.
      filter: { code: signsOfImport(options) },
      handler(code, id) {
        const file = fileToRewrite(id) ?? id;
        const loader = loaderOf(file);
        return rewrite(code, file, options, (warning) => this.warn(describe(warning)), {
          parseAs: loader && file.replace(/[jt]sx?$/, loader),
        });
      },
    },
    esbuild: {
      // The one that esbuild would have used without us.
      loader: 'default',
      setup(build) {
        options.root ??= build.initialOptions.absWorkingDir;
        loaders = build.initialOptions.loader ?? {};
        build.onStart(() => ({ warnings: entryWarnings(options).map((text) => ({ text })) }));
      },
    },
  };
}
