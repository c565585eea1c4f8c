// The entries of the options `include` and `exclude`: globs, files and folders.
import { type Dirent, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, posix, relative, resolve } from 'node:path';
import type picomatch from 'picomatch';
import { isInside, withSlashes } from './paths.js';

/** Loaded on first need: most projects use neither option, and `register` is part of every start. */
const loadPicomatch = (): typeof picomatch =>
  createRequire(import.meta.url)('picomatch') as typeof picomatch;

/** It takes a path from the root, with forward slashes. */
type Matcher = (file: string) => boolean;

const matchers = new Map<string, Matcher>();

export function matcherFor(entry: string, root: string): Matcher {
  const key = `${root}\0${entry}`;
  let matcher = matchers.get(key);
  if (!matcher) {
    // A backslash may escape a sign, as in `app/\[id\]`, or be the separator of Windows.
    const globs = [entry, globFromRoot(entry, root)].flatMap((glob) => [
      glob,
      // A folder stands for all that is in it.
      `${glob.replace(/\/$/, '')}/**`,
    ]);
    const isMatch = loadPicomatch()(globs, { dot: true });
    // The entry may also be a plain path, with signs that a glob would read otherwise.
    const path = resolve(root, withSlashes(entry));
    matchers.set(key, (matcher = (file) => isMatch(file) || isInside(path, resolve(root, file))));
  }
  return matcher;
}

function globFromRoot(entry: string, root: string): string {
  return withSlashes(isAbsolute(entry) ? relative(root, entry) || '.' : entry);
}

/** Each process searches for itself, so in a large project it gives up and assumes a match. */
const MOST_FILES_SEARCHED = 2000;

/** Whether a search on disk shows that an entry matches no file or folder. */
export function matchesNothing(entry: string, root: string): boolean {
  const { base, negated } = loadPicomatch().scan(globFromRoot(entry, root));
  // Nothing in node_modules is rewritten, so the search leaves it out.
  if (negated || entry.includes('node_modules')) return false;
  const isMatch = matcherFor(entry, root);
  // From the folder above, since the part without wildcards may name a file.
  const folders = [posix.dirname(base)];
  let searched = 0;
  for (const folder of folders) {
    for (const child of childrenOf(resolve(root, folder))) {
      const path = posix.join(folder, child.name);
      if (isMatch(path) || ++searched > MOST_FILES_SEARCHED) return false;
      const mayHoldMatch =
        `${path}/`.startsWith(base) && !/^(node_modules|\.git)$/.test(child.name);
      if (mayHoldMatch && (child.isDirectory() || child.isSymbolicLink())) folders.push(path);
    }
  }
  return true;
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
