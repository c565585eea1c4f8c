// What the adapters for Node's runners need from the process.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RunningTest } from '../model/scope.js';
import { loadsAtOnce, loadTestProfile } from './load-profile.js';

// An adapter that was bundled with the tests has no file to read the profile from.
if (!loadsAtOnce) void loadTestProfile();

/** Read once, since a test may change the directory, or count the calls of `process.cwd`. */
const root = process.cwd();

export function testFile(pathOrUrl: string | undefined): RunningTest['file'] {
  if (!pathOrUrl) return undefined;
  const path = pathOrUrl.startsWith('file:') ? fileURLToPath(pathOrUrl) : pathOrUrl;
  return { path, relative: relative(root, path).replaceAll('\\', '/') };
}

/** Fails the run where the runner has no place for the error, or has finished. */
export function failProcess(error: Error, host: NodeJS.Process = process): void {
  host.stderr.write(`${error.stack}\n`);
  // On exit, since a runner that has passed may still set the code to 0 before then.
  host.once('exit', () => {
    host.exitCode ||= 1;
  });
}

/** For a runner whose results have no place for a reason. */
export function announceSkip(reason: string): void {
  process.stderr.write(`Skipped: ${reason}\n`);
}

/** Whether this is the first copy of an adapter: ESM and CommonJS may each load one. */
export function isFirstCopy(runner: string): boolean {
  const mark = Symbol.for(`checkmust.${runner}`);
  return !(mark in globalThis) && Reflect.set(globalThis, mark, true);
}
