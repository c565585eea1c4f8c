import { lstatSync, readdirSync, readlinkSync, type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { count } from '../diff/count.js';
import type { Settings } from '../model/settings.js';
import { more } from '../print/cut.js';
import { escapeText } from '../print/escape.js';
import { showPath } from './paths.js';

/** Follows links. Throws where it cannot tell, as without permission: that is not "nothing there". */
export function statOf(path: string, stat: (path: string) => Stats = statSync): Stats | undefined {
  try {
    return stat(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|ELOOP)$/.test(String((error as NodeJS.ErrnoException).code))) return;
    throw error;
  }
}

/** Says what is at an absolute path, or else at the nearest one above it. */
export function whatIsThere(path: string, settings: Settings): string {
  let nearest = path;
  let missing = '';
  while (!statOf(nearest, lstatSync) && dirname(nearest) !== nearest) {
    missing = basename(nearest);
    nearest = dirname(nearest);
  }
  const found = `${showPath(nearest)} ${describe(nearest, missing, settings)}`;
  return missing ? `${showPath(path)} does not exist\n${found}` : found;
}

function describe(path: string, sought: string, settings: Settings): string {
  const stats = statOf(path);
  if (!stats) {
    return statOf(path, lstatSync)
      ? `is a broken link to ${escapeText(readlinkSync(path))}`
      : 'does not exist';
  }
  if (stats.isFile()) return `is a file of ${count(stats.size, 'byte')}`;
  if (!stats.isDirectory()) return 'is a pipe, socket or device';
  const names = readdirSync(path, { withFileTypes: true })
    .map((entry) => entry.name + (entry.isDirectory() ? '/' : ''))
    .sort()
    // In a long list, the name that was meant must not be among those cut.
    .sort((a, b) => sharedStart(b, sought) - sharedStart(a, sought));
  if (names.length === 0) return 'is an empty directory';
  const shown = names.slice(0, settings.limits.items).map(escapeText).join(', ');
  const rest = names.length - settings.limits.items;
  return `is a directory with ${shown}${rest > 0 ? `, ${more(rest)}` : ''}`;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < b.length && a[length]?.toLowerCase() === b[length]?.toLowerCase()) length++;
  return length;
}
