// The Vite plugin, which the Vitest preset and `checkmust/unplugin` share.
import type { Plugin } from 'vite';
import { describe, isSourceError } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions, Warning } from '../../base/options.js';
import type { Circumstances } from '../../plan/analyze/context.js';
import { mayImport } from '../../plan/analyze/modules.js';
import type { InputMap } from '../../emit/source-map.js';
import type { rewrite as rewriteText } from '../../emit/text/rewrite.js';
import { fileToRewrite } from '../files.js';
import { earlierMap, precompiledNotice } from './precompiled.js';

/** `circumstances` is asked for each file, since Vitest settles its coverage options late. */
export function vitePlugin(
  options: ResolvedOptions,
  rewrite: typeof rewriteText,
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
        if (!mayImport(code, options)) return null;
        const known = circumstances(file);
        // Angular's builder, for one, serves a bundle in place of a test file.
        const inputMap = earlierMap(file, code, () => this.getCombinedSourcemap() as InputMap);
        // Vite takes a position in `code`, and would lead it through the map once more.
        const positionOf = ({
          line,
          column,
        }: Warning): { line: number; column: number } | undefined =>
          inputMap ? undefined : { line, column: column - 1 };
        try {
          const result = rewrite(
            code,
            file,
            options,
            (warning) => this.warn(describe(warning), positionOf(warning)),
            { ...known, inputMap },
          );
          // Under coverage, the rewrite adds lines.
          const warning = result && !inputMap && !known.coverage && notice(file, code, result.code);
          if (warning) this.warn(warning);
          return result;
        } catch (error) {
          if (!isSourceError(error)) throw error;
          return this.error(error.message, positionOf(error));
        }
      },
    },
  };
}
