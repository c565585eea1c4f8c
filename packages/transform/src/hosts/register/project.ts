// A runtime's command line has no place for options, so they stand under "checkmust" in package.json.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Options, type ResolvedOptions, resolveOptions } from '../../base/options.js';
import { takeGivenOptions } from './given-options.js';

/** `isThere` is for a runtime in which looking for a file needs a permission. */
export function projectOptions(isThere: (path: string) => boolean = existsSync): ResolvedOptions {
  const given = takeGivenOptions();
  const manifest = nearestManifest(process.cwd(), isThere);
  const options = resolveOptions({ ...(manifest && optionsIn(manifest)), ...given });
  return given.root ? { ...options, root: resolve(given.root) } : options;
}

function nearestManifest(folder: string, isThere: (path: string) => boolean): string | undefined {
  const manifest = join(folder, 'package.json');
  if (isThere(manifest)) return manifest;
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder), isThere);
}

function optionsIn(manifest: string): Options {
  try {
    const { checkmust } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as {
      checkmust?: Options;
    };
    const { root = '.' } = resolveOptions(checkmust);
    return { ...checkmust, root: resolve(dirname(manifest), root) };
  } catch (cause) {
    throw new Error(`${(cause as Error).message} Mend "checkmust" in ${manifest}.`, { cause });
  }
}
