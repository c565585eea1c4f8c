// Values in files, for processes that may run side by side. Whatever goes wrong counts as a miss.
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import type * as Zlib from 'node:zlib';
import { environmentFlag } from '../../../runtime/src/base/environment.js';

// Taken now, or a test that spies on `fs` and then imports a file would see our calls.
const { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = fs;

/**
 * The folder for a project's cache, unless it is turned off or the project has no node_modules. Never
 * the system's temporary folder, in which another user could leave code for us to run.
 */
export function cacheFolder(root = '.'): string | undefined {
  if (environmentFlag('CHECKMUST_CACHE') === false) return undefined;
  try {
    for (let folder = resolve(root); ; folder = dirname(folder)) {
      const modules = join(folder, 'node_modules');
      if (existsSync(modules)) return join(modules, '.cache', 'checkmust');
      if (dirname(folder) === folder) return undefined;
    }
  } catch {
    // Node's permission model forbids the look.
    return undefined;
  }
}

/**
 * Holds one value for each name, and gives it back only for the key that it was written with. Both are
 * stored whole, so no hash decides a hit, and `node:crypto` (5 to 12 ms) need not be loaded.
 */
export class DiskCache<Value> {
  constructor(private readonly folder: string) {}

  read(name: string, key: string): Value | undefined {
    try {
      const text = readFileSync(this.#fileFor(name), 'utf8');
      const json = text.slice(HASH_LENGTH);
      if (!text.startsWith(hash(json))) return undefined;
      const entry = JSON.parse(json) as { name: string; key: string; value: Value };
      return entry.name === name && entry.key === key ? entry.value : undefined;
    } catch {
      return undefined;
    }
  }

  /** A reader finds the old entry or the new one, never a part. */
  write(name: string, key: string, value: Value): void {
    try {
      const file = this.#fileFor(name);
      const draft = `${file}.${process.pid}-${threadId}`;
      const json = JSON.stringify({ name, key, value });
      mkdirSync(this.folder, { recursive: true });
      try {
        // An entry holds the file's text, which may be for its owner's eyes only.
        writeFileSync(draft, hash(json) + json, { mode: 0o600 });
        renameSync(draft, file);
      } catch {
        rmSync(draft, { force: true });
      }
    } catch {
      // The folder is read-only, or is no folder.
    }
  }

  #fileFor(name: string): string {
    return join(this.folder, hash(name));
  }
}

const HASH_LENGTH = 8;

let zlib: typeof Zlib | undefined;

/** Enough to name a file and to notice damage. In JavaScript it would take 5 ms before the JIT has it. */
function hash(text: string): string {
  // Not imported, since a process with nothing to rewrite has no use for it.
  zlib ??= process.getBuiltinModule('node:zlib');
  return zlib.crc32(text).toString(16).padStart(HASH_LENGTH, '0');
}
