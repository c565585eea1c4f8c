// V8's coverage is in offsets of the text that ran, which node:test and c8 apply to the file on disk.
// A source map is no cure: Node 22 and later ignore it without a flag, and both tools round its
// positions. So we have the coverage written as the process ends, and correct the offsets in it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as V8 from 'node:v8';
import { isMainThread, threadId, type Worker } from 'node:worker_threads';
import { type FunctionCoverage, inSource } from './coverage-ranges.js';
import { atVeryEnd } from './exit.js';
import { pathOfScript, type Rewritten, rewrittenFiles } from './rewritten.js';

/** What Node notes of each script that names a source map, by URL. */
type MapCache = Record<string, { lineLengths: number[]; data: unknown }>;

/** One of Node's files in the coverage folder. */
interface Profile {
  result: { url: string; functions: FunctionCoverage[] }[];
  'source-map-cache'?: MapCache;
  mendedByCheckmust?: true;
}

export function mendCoverageOnExit(folder: string): void {
  const workers = new Set<Worker>();
  process.on('worker', (worker) => workers.add(worker));
  atVeryEnd(() => {
    const files = [...rewrittenFiles().values()];
    if (files.length === 0) return;
    // A worker that has stopped has the id -1.
    const running = [...workers].map((worker) => worker.threadId);
    const late = files.find(({ thread }) => running.includes(thread));
    if (late) warn(late.path, 'a worker still runs it. End the worker before the process');
    try {
      mendFolder(folder);
    } catch (error) {
      warn(folder, `${(error as Error).message}. Measure it without checkmust/register`);
    }
  });
}

function warn(subject: string, reason: string): void {
  console.warn(`checkmust: the coverage of ${subject} is wrong: ${reason}.`);
}

function mendFolder(folder: string): void {
  // Not imported, since it takes milliseconds to load.
  (createRequire(import.meta.url)('node:v8') as typeof V8).takeCoverage();
  const ours = new RegExp(
    `^coverage-${process.pid}-\\d+-${isMainThread ? '\\d+' : threadId}.json$`,
  );
  const maps: MapCache = {};
  for (const name of readdirSync(folder).filter((name) => ours.test(name))) {
    const profile = JSON.parse(readFileSync(join(folder, name), 'utf8')) as Profile;
    if (profile.mendedByCheckmust) continue;
    Object.assign(maps, mendProfile(profile));
    writeFileSync(join(folder, name), JSON.stringify({ ...profile, mendedByCheckmust: true }));
  }
  // Node writes once more after us: no counts for our files, but their maps again. c8 believes the
  // file whose name comes last.
  const last: Profile = { result: [], 'source-map-cache': maps, mendedByCheckmust: true };
  const name = `coverage-${process.pid}-${'9'.repeat(13)}-${threadId}.json`;
  writeFileSync(join(folder, name), JSON.stringify(last));
}

/** Changes `profile`, and returns what now holds of its scripts' maps. */
function mendProfile({ result, 'source-map-cache': cache = {} }: Profile): MapCache {
  const files = rewrittenFiles();
  const maps: MapCache = {};
  const compiledFurther = new Set<Rewritten>();
  for (const [url, { lineLengths, ...entry }] of Object.entries(cache)) {
    const file = files.get(pathOfScript(url));
    if (!file) continue;
    if (!lengthsOf(file.code).every((length, line) => length === lineLengths[line])) {
      // The other loader's map applies, as it would without us.
      compiledFurther.add(file);
    } else if (file.hasOwnMap) {
      maps[url] = cache[url] = { ...entry, lineLengths: lengthsOf(file.source) };
    } else {
      maps[url] = { lineLengths: [], data: null };
      delete cache[url];
    }
  }
  for (const script of result) {
    const file = files.get(pathOfScript(script.url));
    if (file && !compiledFurther.has(file)) script.functions = inSource(script.functions, file);
  }
  return maps;
}

function lengthsOf(text: string): number[] {
  return text.split(/[\n\u2028\u2029]/).map((line) => line.length);
}
