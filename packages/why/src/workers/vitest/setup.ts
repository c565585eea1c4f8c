// The set-up file of a run under Vitest. It comes before the project's own.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { afterAll, beforeEach, expect, type RunnerTask } from 'vitest';
import type * as Sessions from '../../record/session.js';

// Through Node, so that Vite does not compile it, and no mock applies to what it imports.
const { Session } = createRequire(import.meta.url)('./session.cjs') as typeof Sessions;

const NO_TIMEOUT = 0;
const SESSION = Symbol.for('checkmust.why.session');

// Without isolation, one realm serves many files.
const session =
  (Reflect.get(globalThis, SESSION) as Sessions.Session | undefined) ?? new Session(globalThis);
Reflect.defineProperty(globalThis, SESSION, { value: session });
const file = resolve(expect.getState().testPath ?? '');
session.startFile(file);

function titlesOf(task: RunnerTask): string[] {
  return [...(task.suite ? titlesOf(task.suite) : []), task.name];
}

beforeEach(({ task, onTestFinished }) => {
  const test = session.idOf(task, file, titlesOf(task));
  session.startTest(test);
  onTestFinished(() => session.endTest(test, task.result?.state === 'fail'), NO_TIMEOUT);
}, NO_TIMEOUT);

afterAll(() => session.endFile(), NO_TIMEOUT);
