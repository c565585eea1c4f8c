// `rewrite` behind a cache on disk, for `register` and Vitest. A process whose files are all in the
// cache loads neither the parser nor the planner.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheKey } from '../base/cache-key.js';
import { printWarning } from '../base/diagnostics.js';
import { DiskCache } from '../base/disk-cache.js';
import type { Warning } from '../base/options.js';
import { Source } from '../base/source.js';
import { sourceMap } from '../emit/source-map.js';
import type { rewrite } from '../emit/text/rewrite.js';
import { isChosen } from '../plan/chosen-files.js';

interface Entry {
  warnings: Warning[];
  /** `null` for a file that has nothing to rewrite. */
  rewritten: { code: string; mappings: string } | null;
}

const REWRITER = fileURLToPath(new URL('../cjs/register-rewriter.js', import.meta.url));

let loadedRewrite: typeof rewrite | undefined;
let build: string | undefined;

/** Without a `folder`, nothing is kept. */
export function cachedRewrite(folder: string | undefined): typeof rewrite {
  const cache = folder === undefined ? undefined : new DiskCache<Entry>(folder);
  return (text, filename, options, warn = printWarning, reading = {}) => {
    if (!isChosen(new Source(text, filename, options.root), options)) return null;
    // A change of the text or of our build replaces the entry, so that the cache does not grow.
    const { inputMap, ...circumstances } = reading;
    const name = JSON.stringify([filename, resolve(options.root ?? '.'), options, circumstances]);
    const key = `${cacheKey(options)} ${(build ??= buildStamp())} ${JSON.stringify(inputMap)}\n${text}`;
    let entry = cache?.read(name, key);
    if (!entry) {
      const warnings: Warning[] = [];
      let isCacheable = true;
      loadedRewrite ??= (createRequire(REWRITER)(REWRITER) as { rewrite: typeof rewrite }).rewrite;
      const result = loadedRewrite(text, filename, options, (warning) => warnings.push(warning), {
        ...reading,
        onOtherFiles: () => (isCacheable = false),
      });
      entry = {
        warnings,
        rewritten: result && { code: result.code, mappings: result.map.mappings },
      };
      if (isCacheable) cache?.write(name, key, entry);
    }
    const { warnings, rewritten } = entry;
    for (const warning of warnings) warn(warning);
    return (
      rewritten && { code: rewritten.code, map: sourceMap(filename, text, rewritten.mappings) }
    );
  };
}

/** A patched copy, or one installed from a repository, changes without a new version. */
function buildStamp(): string {
  const { size, mtimeMs } = statSync(REWRITER);
  return `${size}@${mtimeMs}`;
}
