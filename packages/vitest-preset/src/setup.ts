// The set-up file for Vitest 4.1 and later, which have `aroundEach`.
import { type RunnerTask, type RunnerTestFile, TestRunner } from 'vitest';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { adapt } from './adapter.js';
import type { FileWatch } from './file.js';

adapt({ Runner: TestRunner, announcesEnd: true, takeOver: encloseAroundHooks });

/** The runner hears of a try only inside the user's `aroundEach` hooks, which belong to it too. */
function encloseAroundHooks(file: RunnerTestFile, watch: FileWatch): boolean {
  // A file that failed to load has no table of hooks.
  if (file.result?.state === 'fail' || !hasAroundEach(file)) return false;
  // Not through `aroundEach`, which would resolve automatic fixtures, even for tests that have no
  // such hook of their own.
  TestRunner.getSuiteHooks(file).aroundEach.unshift((runTest, { task }) =>
    runInScope(watch.startAttempt(task).attempt.scope, runTest).finally(() =>
      watch.endAttempt(task),
    ),
  );
  return true;
}

function hasAroundEach(task: RunnerTask): boolean {
  if (task.type !== 'suite') return false;
  return TestRunner.getSuiteHooks(task).aroundEach.length > 0 || task.tasks.some(hasAroundEach);
}
