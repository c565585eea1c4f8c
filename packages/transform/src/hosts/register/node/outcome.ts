// Gets a file's rewritten text: from the cache, or else from the parser and the planner.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheKey } from '../../../base/cache-key.js';
import type { ResolvedOptions, Warning } from '../../../base/options.js';
import { DiskCache } from '../../../base/disk-cache.js';

export interface Job {
  path: string;
  source: string;
  options: ResolvedOptions;
  /** Whether V8 measures coverage. */
  coverage: boolean;
}

export interface Outcome {
  warnings: Warning[];
  /** `null` for a file that has nothing to rewrite. */
  rewritten: { code: string; mappings: string } | null;
}

/** An outcome stands alone if nothing but the job has decided it. */
export type Rewriter = (job: Job) => { outcome: Outcome; standsAlone: boolean };

const REWRITER = fileURLToPath(new URL('../cjs/register-rewriter.js', import.meta.url));

let rewriter: Rewriter | undefined;
let build: string | undefined;

export function outcomeOf(job: Job, cacheFolder: string | undefined): Outcome {
  if (cacheFolder === undefined) return rewrite(job).outcome;
  const { path, source, options, coverage } = job;
  const cache = new DiskCache<Outcome>(cacheFolder);
  // A change of the text or of our build replaces the entry, so that the cache does not grow.
  const name = JSON.stringify([path, resolve(options.root ?? '.'), options, coverage]);
  const key = `${cacheKey(options)} ${(build ??= buildStamp())}\n${source}`;
  const cached = cache.read(name, key);
  if (cached) return cached;
  const { outcome, standsAlone } = rewrite(job);
  if (standsAlone) cache.write(name, key, outcome);
  return outcome;
}

function rewrite(job: Job): ReturnType<Rewriter> {
  rewriter ??= (createRequire(REWRITER)(REWRITER) as { rewriteText: Rewriter }).rewriteText;
  return rewriter(job);
}

/** A patched copy, or one installed from a repository, changes without a new version. */
function buildStamp(): string {
  const { size, mtimeMs } = statSync(REWRITER);
  return `${size}@${mtimeMs}`;
}
