import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ResolvedOptions } from './options.js';

let manifest: { path: string; version: string } | undefined;

/** All that decides how a file is rewritten, besides its name and text. Every cache must be keyed on it. */
export function cacheKey(options: ResolvedOptions): string {
  return `checkmust@${ownVersion()} ${JSON.stringify(options)}`;
}

export function ownVersion(): string {
  return ownManifest().version;
}

/** Our package.json. */
export function ownManifest(): { path: string; version: string } {
  return (manifest ??= manifestAbove(fileURLToPath(import.meta.url)));
}

/** The source and the two builds lie at different depths, some below a package.json with no version. */
function manifestAbove(file: string): { path: string; version: string } {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    if (!existsSync(path)) continue;
    const { version } = JSON.parse(readFileSync(path, 'utf8')) as { version?: string };
    if (version) return { path, version };
  }
  // Bundled into a program of someone else's.
  return { path: file, version: 'unknown' };
}
