import type { UnpluginOptions } from 'unplugin';
import { cacheKey } from '../../base/cache-key.js';
import { describe } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import { fileToRewrite } from '../files.js';
import { rewrite } from '../../emit/text/rewrite.js';
import { precompiledNotice } from './precompiled.js';
import { type Loader, TypeCheckingLoaders } from './ts-loader.js';

/** The parts of webpack's types that are used here. */
interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

interface Compiler {
  context: string;
  options: { cache?: boolean | { type: string; version?: string } };
  webpack: { WebpackError: new (message: string) => Error };
  hooks: {
    thisCompilation: Hook<{ warnings: Error[] }>;
    normalModuleFactory: Hook<{
      hooks: { afterResolve: Hook<{ createData: { loaders?: Loader[] } }> };
    }>;
  };
}

interface LoaderContext {
  resourcePath: string;
  loaders: Loader[];
}

const NAME = 'checkmust';

export function webpackPlugin(options: ResolvedOptions): UnpluginOptions {
  const typeChecking = new TypeCheckingLoaders(options);
  const notice = precompiledNotice(options);
  return {
    name: NAME,
    enforce: 'pre',
    transformInclude: (id) => fileToRewrite(id) !== undefined,
    transform(code) {
      // Not the id, in which webpack has escaped each `#` of the path.
      const { loaderContext } = this.getNativeBuildContext?.() as { loaderContext: LoaderContext };
      const { resourcePath: file, loaders } = loaderContext;
      if (typeChecking.isAmong(loaders)) return null;
      const result = rewrite(code, file, options, (warning) => this.warn(describe(warning)));
      const warning = result && notice(file, code, result.code);
      if (warning) this.warn(warning);
      return result;
    },
    webpack({ context, options: { cache }, hooks, webpack }: Compiler) {
      options.root ??= context;
      // 'persistent' is Rspack's word.
      if (typeof cache === 'object' && /^(filesystem|persistent)$/.test(cache.type))
        cache.version = `${cache.version ?? ''} ${cacheKey(options)}`;
      hooks.thisCompilation.tap(NAME, ({ warnings }) => {
        for (const warning of entryWarnings(options))
          warnings.push(new webpack.WebpackError(`checkmust: ${warning}`));
      });
      hooks.normalModuleFactory.tap(NAME, (factory) => {
        factory.hooks.afterResolve.tap(NAME, ({ createData }) => {
          createData.loaders &&= createData.loaders.map((loader) => typeChecking.extend(loader));
        });
      });
    },
  };
}
