// The set-up file for Vitest 3.2 and 4.0, which have no aroundEach: it wraps each test's function
// and each hook instead. A custom runner could do that too, but a project has only one slot for it.
import { beforeAll, type RunnerTask, type RunnerTestCase, type TestContext } from 'vitest';
import { getFn, getHooks, setFn } from 'vitest/suite';
import type { TestTry } from '../../runtime/src/runners/test-try.js';
import { scoped } from '../../runtime/src/runners/scoped.js';
import { watchFile } from './file.js';

const startTest = watchFile();
const tries = new Map<RunnerTask, TestTry>();

beforeAll((file) => adopt(file as unknown as RunnerTask));

function adopt(task: RunnerTask): void {
  if (task.type === 'test') {
    const fn = getFn(task) as (() => void) | undefined;
    if (fn) setFn(task, scoped(fn, tryOf.bind(null, task)));
    return;
  }
  const hooks = getHooks(task);
  const tryOfHook = (context: TestContext): TestTry => tryOf(context.task);
  hooks.beforeEach = hooks.beforeEach.map((hook) => scoped(hook, tryOfHook));
  hooks.afterEach = hooks.afterEach.map((hook) => scoped(hook, tryOfHook));
  task.tasks.forEach(adopt);
}

function tryOf(task: RunnerTestCase): TestTry {
  const known = tries.get(task);
  if (known && !known.ended) return known;
  const { test, end } = startTest(task);
  // Added before any of the user's, so it runs after them.
  task.context.onTestFinished(end);
  tries.set(task, test.testTry);
  return test.testTry;
}
