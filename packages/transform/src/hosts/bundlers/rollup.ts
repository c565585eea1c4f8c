import { cacheKey } from '../../base/cache-key.js';
import { describe } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import type { TransformResult } from '../../emit/source-map.js';
import { fileToRewrite } from '../files.js';
import { rewrite } from '../../emit/text/rewrite.js';
import { precompiledNotice } from './precompiled.js';

/** The parts of Rollup's types that are used here. */
interface Context {
  warn(message: string): void;
}

interface Meta {
  checkmust?: { key: string };
}

interface Plugin {
  name: string;
  buildStart(this: Context): void;
  shouldTransformCachedModule(module: { id: string; meta: Meta }): true | null;
  transform(
    this: Context,
    code: string,
    id: string,
  ): (Partial<TransformResult> & { meta: Meta }) | null;
}

export function rollupPlugin(options: ResolvedOptions): Plugin {
  const key = cacheKey(options);
  const notice = precompiledNotice(options);
  return {
    name: 'checkmust',
    buildStart() {
      for (const warning of entryWarnings(options)) this.warn(warning);
    },
    // `null` leaves the question to the other plugins.
    shouldTransformCachedModule: ({ id, meta }) =>
      (fileToRewrite(id) !== undefined && meta.checkmust?.key !== key) || null,
    transform(code, id) {
      const file = fileToRewrite(id);
      if (!file) return null;
      const result = rewrite(code, file, options, (warning) => this.warn(describe(warning)));
      const warning = result && notice(file, code, result.code);
      if (warning) this.warn(warning);
      // A file that is left alone is keyed too, since other options may find checks in it.
      return { ...result, meta: { checkmust: { key } } };
    },
  };
}
