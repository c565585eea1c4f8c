// The set-up file for Vitest 4.1 and later, which can wrap a test and its hooks.
import { aroundEach } from 'vitest';
import { runInScope } from '../../runtime/src/scope/scope.js';
import { watchFile } from './file.js';

const startTest = watchFile();

aroundEach(async (runTest, { task }) => {
  const { test, end } = startTest(task);
  try {
    await runInScope(test.testTry.scope, runTest);
  } finally {
    end();
  }
});
