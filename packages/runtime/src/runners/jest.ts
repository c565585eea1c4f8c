// `setupFilesAfterEnv: ['checkmust/jest']`. Jest offers a set-up file no way to wrap tests or to add
// errors to one, so this works on jest-circus's tree of tests, which is the same in 29 and 30.
import { createRequire } from 'node:module';
import { misuse } from '../base/misuse.js';
import { state } from '../scope/state.js';
import { TestTry, soleTestScope } from './test-try.js';
import { announceSkip, failProcess, isFirstCopy, testFile } from './process.js';
import { scoped, type TestFunction } from './scoped.js';

interface Test {
  type: 'test';
  name: string;
  fn: TestFunction | undefined;
  concurrent: boolean;
  failing: boolean;
  /** Each is an error, or a pair of what was thrown and where its function was defined. */
  errors: unknown[];
  /** What a `test.failing` that passed fails with. */
  asyncError: Error;
}

interface Block {
  type: 'describeBlock';
  children: (Block | Test)[];
  hooks: { type: string; fn: TestFunction }[];
}

interface Circus {
  rootDescribeBlock: Block;
  currentlyRunningTest: Test | null;
  unhandledErrors: unknown[];
  parentProcess: NodeJS.Process;
}

interface Globals {
  beforeAll: (fn: () => void) => void;
  afterAll: (fn: () => void) => void;
  expect: {
    getState(): {
      assertionCalls: number;
      testPath?: string;
      snapshotState?: { _updateSnapshot?: string };
    };
    extractExpectedAssertionsErrors(): unknown;
  };
}

const circus = findCircus();
const { beforeAll, afterAll, expect } = createRequire(import.meta.url)('@jest/globals') as Globals;
const expectState = expect.getState();
const tries = new Map<Test, TestTry>();
let fileEnded = false;

if (isFirstCopy('jest')) {
  state.findTestScope = soleTestScope;
  state.watch = () => void expectState.assertionCalls++;
  // Jest 30 dismantles a file's globals at its end, after which a late check would crash.
  Reflect.set(state, Symbol.for('$$jest-protect-from-deletion'), []);
  beforeAll(() => adopt(circus.rootDescribeBlock));
  afterAll(() => void (fileEnded = true));
}

function findCircus(): Circus {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    (symbol) => symbol.description === 'JEST_STATE_SYMBOL',
  );
  if (key) return Reflect.get(globalThis, key) as Circus;
  throw misuse("checkmust/jest belongs in setupFilesAfterEnv, under Jest's default test runner.");
}

function adopt(block: Block): void {
  for (const hook of block.hooks) {
    // Jest runs these only for sequential tests.
    if (hook.type.endsWith('Each')) {
      hook.fn = scoped(hook.fn, () => tryOf(circus.currentlyRunningTest as Test));
    }
  }
  for (const child of block.children) {
    if (child.type === 'describeBlock') adopt(child);
    else if (child.fn) adoptTest(child, child.fn);
  }
}

function adoptTest(test: Test, fn: TestFunction): void {
  test.fn = scoped(fn, () => tryOf(test));
  // Jest sets the status after the last hook of each try, just before it reads the errors.
  let status: string | null = null;
  let earlierErrors: unknown[] = [];
  Object.defineProperty(test, 'status', {
    get: () => status,
    set(next: string) {
      const testTry = tries.get(test);
      status = testTry ? finish(test, testTry) : next;
      // Jest 29 "retries" a concurrent test by awaiting the first try's promise again.
      if (testTry) earlierErrors = [...test.errors];
      else if (test.concurrent && earlierErrors.length > 0) test.errors = earlierErrors;
    },
  });
}

function tryOf(test: Test): TestTry {
  const testTry =
    tries.get(test) ??
    new TestTry({
      name: test.name,
      file: testFile(expectState.testPath),
      updating: expectState.snapshotState?._updateSnapshot === 'all',
      caught: () => test.errors.map(thrownIn),
      failRun(error) {
        if (fileEnded) failProcess(error, circus.parentProcess);
        else circus.unhandledErrors.push(error);
      },
    });
  tries.set(test, testTry);
  return testTry;
}

/** Gives Jest the try's errors, and returns the test's status. */
function finish(test: Test, testTry: TestTry): 'done' | 'skip' {
  tries.delete(test);
  const entries = new Map(test.errors.map((entry) => [thrownIn(entry), entry]));
  const errors = testTry.end();
  const failedAsExpected = test.failing && errors.some((error) => !entries.has(error));
  test.errors = errors
    .filter((error) => !failedAsExpected || (entries.has(error) && error !== test.asyncError))
    .map((error) => entries.get(error) ?? error);
  if (!testTry.skipped || test.errors.length > 0) return 'done';
  expect.extractExpectedAssertionsErrors();
  announceSkip(testTry.skipped.reason);
  return 'skip';
}

function thrownIn(entry: unknown): unknown {
  return Array.isArray(entry) ? entry[0] : entry;
}
