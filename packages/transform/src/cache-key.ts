import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ResolvedOptions } from './options.js';

let version: string | undefined;

/** All that decides how a file is rewritten, besides its name and text. Every cache must be keyed on it. */
export function cacheKey(options: ResolvedOptions): string {
  return `checkmust@${ownVersion()} ${JSON.stringify(options)}`;
}

export function ownVersion(): string {
  return (version ??= versionAbove(dirname(fileURLToPath(import.meta.url))));
}

/** The source and the two builds lie at different depths, some below a nameless package.json. */
function versionAbove(folder: string): string {
  const path = join(folder, 'package.json');
  if (existsSync(path)) {
    const manifest = JSON.parse(readFileSync(path, 'utf8')) as { version?: string };
    if (manifest.version) return manifest.version;
  }
  return dirname(folder) === folder ? 'unknown' : versionAbove(dirname(folder));
}
