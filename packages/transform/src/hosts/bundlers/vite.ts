// The Vite plugin, which the Vitest preset and `checkmust/unplugin` share.
import type { Plugin } from 'vite';
import { describe, SourceError } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import type { Circumstances } from '../../plan/analyze/context.js';
import { rewrite } from '../../emit/text/rewrite.js';
import { fileToRewrite } from '../files.js';
import { precompiledNotice } from './precompiled.js';

/** `circumstances` is asked for each file, since Vitest settles its coverage options late. */
export function vitePlugin(
  options: ResolvedOptions,
  circumstances: (file: string) => Pick<Circumstances, 'coverage' | 'markTests'> = () => ({}),
): Plugin {
  let notice = precompiledNotice(options);
  return {
    name: 'checkmust',
    enforce: 'pre',
    configResolved(config) {
      options = { ...options, root: options.root ?? config.root };
      notice = precompiledNotice(options);
    },
    transform: {
      // Ahead of other 'pre' plugins too, such as Svelte's preprocessor: reports show the text as typed.
      order: 'pre',
      handler(code, id) {
        const file = fileToRewrite(id);
        if (!file) return null;
        // Not at the start: Vitest also resolves a config whose root only holds the projects.
        for (const warning of entryWarnings(options)) this.warn(warning);
        try {
          const known = circumstances(file);
          const result = rewrite(
            code,
            file,
            options,
            (warning) =>
              this.warn(describe(warning), { line: warning.line, column: warning.column - 1 }),
            known,
          );
          // Under coverage, the rewrite adds lines.
          const warning = result && !known.coverage && notice(file, code, result.code);
          if (warning) this.warn(warning);
          return result;
        } catch (error) {
          if (!(error instanceof SourceError)) throw error;
          return this.error(error.message, { line: error.line, column: error.column - 1 });
        }
      },
    },
  };
}
