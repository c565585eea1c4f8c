// What a run does to the text of a project's file, before the project's own compiler sees it.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isSourceError } from '../../../transform/src/base/diagnostics.js';
import { DiskCache } from '../../../transform/src/base/disk-cache.js';
import { resolveOptions } from '../../../transform/src/base/options.js';
import { isInside } from '../../../transform/src/base/paths.js';
import { cachedRewrite } from '../../../transform/src/hosts/cached-rewrite.js';
import { isProjectSource } from '../../../transform/src/hosts/files.js';
import type { instrument, Instrumented } from '../instrument/instrument.js';
import { RunFolder } from '../protocol/run.js';

const folder = new RunFolder();
/** Where this package is linked into a project, its own files are not under node_modules. */
const OWN_BUILD = dirname(dirname(fileURLToPath(import.meta.url)));
const INSTRUMENTER = fileURLToPath(new URL('instrument.cjs', import.meta.url));
const { size, mtimeMs } = statSync(INSTRUMENTER);
const IMPORTS_CHECKMUST = /['"]checkmust(\/kit)?['"]/;

export function isOwnedByProject(path: string): boolean {
  return isProjectSource(path) && /\.[cm]?[jt]sx?$/.test(path) && !isInside(OWN_BUILD, path);
}

/** In a traced run, adds the probes, and leaves the file's table for the recorder. */
export function preprocess(text: string, path: string): string {
  const { trace } = folder.plan;
  const result = trace && isOwnedByProject(path) ? cachedInstrument(text, path) : undefined;
  if (result) folder.writeTable(result.table);
  return result?.code ?? text;
}

/** A process whose files are all in the cache does not load the parser. */
function cachedInstrument(text: string, path: string): Instrumented | undefined {
  const { root, cache: cacheFolder } = folder.plan;
  const cache = cacheFolder === undefined ? undefined : new DiskCache<Instrumented>(cacheFolder);
  const [name, key] = [`probes ${root} ${path}`, `${size}@${mtimeMs}\n${text}`];
  const cached = cache?.read(name, key);
  if (cached) return cached;
  const loaded = createRequire(INSTRUMENTER)(INSTRUMENTER) as { instrument: typeof instrument };
  const result = loaded.instrument(text, path, root);
  if (result) cache?.write(name, key, result);
  return result;
}

interface Host {
  /** Whether the project has checkmust's transform, whose options we do not know. */
  hasPlugin: boolean;
  /** Whether the file will be run as an ES module. */
  esm: boolean;
}

/** Also rewrites the file's assertions, as the plugin would. No line moves. */
export function prepare(text: string, path: string, { hasPlugin, esm }: Host): string {
  const { upgrade, root, cache } = folder.plan;
  const code = preprocess(text, path);
  if (!isOwnedByProject(path) || (hasPlugin && IMPORTS_CHECKMUST.test(text))) return code;
  const options = resolveOptions({ upgrade, root, suspect: 'off' });
  try {
    return cachedRewrite(cache)(code, path, options, () => undefined, { esm })?.code ?? code;
  } catch (error) {
    // The project's compiler has the word on what parses.
    if (isSourceError(error)) return code;
    throw error;
  }
}
