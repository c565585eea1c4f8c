import { resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { ResolvedOptions } from '../../../base/options.js';
import { cacheFolder } from '../../../base/disk-cache.js';

/** What the hooks need to know of the thread that they serve, which may not be their own. */
export interface Settings {
  options: ResolvedOptions;
  thread: number;
  /** The folder into which V8's coverage is written, for another process to read. */
  coverage: string | undefined;
  /** Whether node:test reads coverage in this very process, before we could mend it. */
  readsOwnCoverage: boolean;
  /** The folder in which rewritten files are kept. */
  cache: string | undefined;
  /**
   * The path of a CommonJS module whose `preprocess(text, path)` sees each file first, and moves no
   * line. `checkmust why` adds its probes there.
   */
  preprocessor: string | undefined;
}

export function settingsFor(options: ResolvedOptions, preprocessor?: string): Settings {
  // Node's own variables are read as Node reads them.
  const { NODE_V8_COVERAGE: folder, NODE_OPTIONS = '', NODE_TEST_CONTEXT } = process.env;
  const flags = [...process.execArgv, ...NODE_OPTIONS.split(' ')];
  const readsOwnCoverage = flags.includes('--experimental-test-coverage') && !NODE_TEST_CONTEXT;
  return {
    options,
    thread: threadId,
    coverage: folder && !readsOwnCoverage ? resolve(folder) : undefined,
    readsOwnCoverage,
    cache: cacheFolder(options.root),
    preprocessor,
  };
}
