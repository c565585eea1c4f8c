// `--html`: the file that the page is written to.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Trace } from '../trace/format.js';
import { CommandError } from '../trace/question.js';
import { staleFiles } from '../trace/store.js';
import { documentOf, PAGE_MARK, type PageAssets } from './document.js';

/** The build puts these in. */
declare const PAGE_ASSETS: PageAssets;

/** Refuses a path before the tests have run for nothing, and before a file of the user's is lost. */
export function checkPagePath(path: string): void {
  if (!/\.html?$/i.test(path))
    throw new CommandError(
      `--html needs the name of the page to write, which ends in .html, but got "${path}".`,
    );
  explainingErrors(path, () => {
    let nearest = resolve(path);
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    const stats = statSync(nearest);
    if (nearest === resolve(path)) {
      if (stats.isDirectory()) throw new Error('it is a folder');
      if (!stats.isFile() || (stats.size > 0 && !readFileSync(path).includes(PAGE_MARK)))
        throw new Error('that would replace a file which checkmust did not write');
      nearest = dirname(nearest);
    } else if (!stats.isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
  });
}

/** Writes the page for its owner alone, as the trace is, and returns the sentence that says so. */
export function writePage(path: string, trace: Trace, age: 'new' | 'saved'): string {
  const text = documentOf(trace, staleFiles(trace), PAGE_ASSETS);
  const draft = `${path}.${process.pid}`;
  explainingErrors(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, text, { mode: 0o600 });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
  const subject = age === 'new' ? 'this trace' : `the trace saved at ${trace.savedAt}`;
  return `Wrote the page of ${subject}: ${pathToFileURL(path).href}`;
}

function explainingErrors(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new CommandError(
      `The page cannot be written to ${path}: ${(error as Error).message}. Give --html another path.`,
    );
  }
}
