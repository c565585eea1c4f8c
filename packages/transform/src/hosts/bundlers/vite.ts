// The Vite plugin, which the Vitest preset and `checkmust/unplugin` share.
import type { Plugin } from 'vite';
import { describe, SourceError } from '../../diagnostics.js';
import type { ResolvedOptions } from '../../options.js';
import type { Circumstances } from '../../plan/context.js';
import { rewrite } from '../text/rewrite.js';
import { fileToRewrite } from '../files.js';

/** `circumstances` is asked for each file, since Vitest settles its coverage options late. */
export function vitePlugin(
  options: ResolvedOptions,
  circumstances: (file: string) => Pick<Circumstances, 'coverage' | 'markTests'> = () => ({}),
): Plugin {
  return {
    name: 'checkmust',
    enforce: 'pre',
    configResolved(config) {
      options = { ...options, root: options.root ?? config.root };
    },
    transform: {
      // Ahead of other 'pre' plugins too, such as Svelte's preprocessor: reports show the text as typed.
      order: 'pre',
      handler(code, id) {
        const file = fileToRewrite(id);
        if (!file) return null;
        try {
          return rewrite(
            code,
            file,
            options,
            (warning) =>
              this.warn(describe(warning), { line: warning.line, column: warning.column - 1 }),
            circumstances(file),
          );
        } catch (error) {
          if (!(error instanceof SourceError)) throw error;
          return this.error(error.message, { line: error.line, column: error.column - 1 });
        }
      },
    },
  };
}
