import { chmodSync, cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { misuse } from '../base/misuse.js';
import { ANYTHING, validateOptions } from '../base/options.js';
import { orUndefined } from '../base/reflect.js';
import { escapeText } from '../print/escape.js';
import { show } from '../print/printer.js';
import { currentSettings } from '../scope/current-settings.js';
import { untilTestEnds } from './lifetime.js';
import { testFolder, toPath } from './paths.js';
import { statOf, whatIsThere } from './what-is-there.js';

/**
 * Makes a directory that is removed when the test passes, or the result is disposed. When the test
 * fails, it is kept and named in the output. It starts as a copy of `from`, which is relative to
 * the test's file.
 *
 * @example
 * const dir = tempDir({ from: fixture('site') });
 * build(dir.path);
 */
export function tempDir(
  options: { from?: string | URL } = {},
): { readonly path: string } & Disposable {
  validateOptions('tempDir', options, { from: ANYTHING }, show);
  const from =
    options.from === undefined
      ? undefined
      : resolve(testFolder(tempDir), toPath("tempDir's from", options.from));
  if (from && !statOf(from)?.isDirectory()) {
    throw misuse(`tempDir's from must be a directory.\n${whatIsThere(from, currentSettings())}`);
  }
  const dir = { path: '' };
  return untilTestEnds('tempDir', dir, () => {
    // The real path, as `process.cwd()` would give it: on macOS the temporary folder is a link.
    const path = (dir.path = mkdtempSync(join(realpathSync.native(tmpdir()), 'checkmust-')));
    const startedIn = workingDirectory();
    try {
      if (from) copy(from, path);
    } catch (error) {
      remove(path);
      throw error;
    }
    return (failed) => {
      leave(path, startedIn);
      return failed ? `tempDir kept: ${escapeText(path)}` : remove(path);
    };
  });
}

function copy(from: string, to: string): void {
  cpSync(realpathSync(from), to, {
    recursive: true,
    // Otherwise a relative link in the copy would lead back into the original.
    verbatimSymlinks: true,
    // With a filter, Node 22 avoids its native copy, which crashes on a non-ASCII path on Windows.
    filter: () => true,
  });
}

/** `undefined` if it has been removed. */
function workingDirectory(): string | undefined {
  return orUndefined(() => realpathSync.native('.'));
}

/** Windows cannot remove the working directory, and elsewhere the next test would start without one. */
function leave(path: string, startedIn = tmpdir()): void {
  if (!`${workingDirectory()}${sep}`.startsWith(path + sep)) return;
  process.chdir(statOf(startedIn) ? startedIn : tmpdir());
}

function remove(path: string): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  try {
    rmSync(path, options);
  } catch {
    // Tests of permission errors leave directories that their own user may not empty.
    unlock(path);
    rmSync(path, options);
  }
}

function unlock(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}
