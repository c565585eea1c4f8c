// Preloaded into each process of a run under node:test.
import { resolve } from 'node:path';
import { beforeEach } from 'node:test';
import { isMainThread } from 'node:worker_threads';

import { Session } from '../record/session.js';
import { registerForRun } from './register.js';

/** A process that a test forks is given the same flags, and is not to be traced. */
const TAKEN = 'CHECKMUST_WHY_TAKEN';

interface Context {
  fullName: string;
  error?: unknown;
  after(hook: () => void): void;
}

if (isMainThread && process.env['NODE_TEST_CONTEXT'] && !process.env[TAKEN]) {
  process.env[TAKEN] = '1';
  const file = resolve(process.argv[1] ?? '');
  const session = new Session(globalThis);

  registerForRun();
  session.startFile(file);
  beforeEach((given) => {
    const context = given as unknown as Context;
    const test = session.idOf(context, file, context.fullName.split(' > '));
    session.startTest(test);
    // Not `afterEach`, which is left out for a test that skips itself.
    context.after(() => session.endTest(test, !!context.error));
  });
  // Also when a test waits for what nothing can bring about, and the event loop runs dry.
  process.on('exit', () => session.endFile());
  // One that is thrown while the file loads ends the process without that event.
  process.on('uncaughtExceptionMonitor', () => session.noteUncaught());
}
