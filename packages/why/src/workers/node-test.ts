// Preloaded into each process of a run under node:test.
import { resolve } from 'node:path';
import { afterEach, beforeEach } from 'node:test';
import { isMainThread } from 'node:worker_threads';
import type { TestId } from '../protocol/run.js';
import { Session } from '../record/session.js';
import { registerForRun } from './register.js';

/** A process that a test forks is given the same flags, and is not to be traced. */
const TAKEN = 'CHECKMUST_WHY_TAKEN';

interface Context {
  fullName: string;
  error?: unknown;
}

if (isMainThread && process.env['NODE_TEST_CONTEXT'] && !process.env[TAKEN]) {
  process.env[TAKEN] = '1';
  const file = resolve(process.argv[1] ?? '');
  const session = new Session(globalThis);
  const idOf = (context: object): TestId =>
    session.idOf(context, file, (context as Context).fullName.split(' > '));
  registerForRun();
  session.startFile(file);
  beforeEach((context) => session.startTest(idOf(context)));
  afterEach((context) => session.endTest(idOf(context), !!(context as unknown as Context).error));
  // Also when a test waits for what nothing can bring about, and the event loop runs dry.
  process.on('exit', () => session.endFile());
  // One that is thrown while the file loads ends the process without that event.
  process.on('uncaughtExceptionMonitor', () => session.noteUncaught());
}
