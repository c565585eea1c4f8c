// Node's command line has no place for options, so they stand under "checkmust" in package.json.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type ResolvedOptions, resolveOptions } from '../options.js';

export function projectOptions(folder = process.cwd()): ResolvedOptions {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest))
    return dirname(folder) === folder ? resolveOptions({}) : projectOptions(dirname(folder));
  try {
    const { checkmust } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as {
      checkmust?: unknown;
    };
    const options = resolveOptions(checkmust);
    return { ...options, root: resolve(folder, options.root ?? '.') };
  } catch (cause) {
    throw new Error(`${(cause as Error).message} Mend "checkmust" in ${manifest}.`, { cause });
  }
}
