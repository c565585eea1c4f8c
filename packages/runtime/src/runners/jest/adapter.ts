// `setupFilesAfterEnv: ['checkmust/jest']`. Jest offers a set-up file no way to wrap tests or to add
// errors to one, so this works on jest-circus's tree of tests, which is the same in 29 and 30.
import { createRequire } from 'node:module';
import { isGeneratorFunction } from 'node:util/types';
import { misuse } from '../../base/misuse.js';
import { state } from '../../scope/state.js';
import { amendedCopy } from '../amend.js';
import { enterScope } from '../enter-scope.js';
import { remark } from '../error-text.js';
import { type Callable, preceded } from '../frameless.js';
import { announceSkip, failProcess, isFirstCopy, testFile } from '../process.js';
import { warnOfPromiseSymbols } from '../promise-symbols.js';
import { TestAttempt, soleTestScope } from '../test-attempt.js';
import { nameWhyAtExit } from '../why-hint.js';
import { type AttemptObserver, OBSERVER, type Titled } from './observer.js';

interface Test extends Titled {
  type: 'test';
  fn: Callable | undefined;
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
  hooks: { type: string; fn: Callable }[];
}

interface Circus {
  rootDescribeBlock: Block;
  hasStarted: boolean;
  currentlyRunningTest: Test | null;
  unhandledErrors: unknown[];
  parentProcess: NodeJS.Process;
}

interface Globals {
  expect: {
    getState(): {
      assertionCalls: number;
      /** The failures of snapshot matchers, which do not throw. */
      suppressedErrors: unknown[];
      testPath?: string;
      snapshotState?: { _updateSnapshot?: string };
    };
    extractExpectedAssertionsErrors(): unknown;
  };
}

const circus = findCircus();
/** Jest 30 has this field. It also uses `AsyncLocalStorage` itself, for every test. */
const isJest29 = !('unhandledRejectionErrorByPromise' in circus);
const { expect } = createRequire(import.meta.url)('@jest/globals') as Globals;
const expectState = expect.getState();
const observer = Reflect.get(globalThis, OBSERVER) as AttemptObserver | undefined;
const attempts = new Map<Test, TestAttempt>();
/** Those whose latest try has failed. */
const failedTests = new Set<Test>();
/** The `this` that the running sequential test shares with its hooks. */
let sharedContext: unknown;
let fileEnded = false;

const TOO_LATE =
  'Jest had finished this file, so a worker cannot fail the run for this check. ' +
  'Await the work that runs it, in the test or in an afterAll, or pass --runInBand.';

if (isFirstCopy('jest')) {
  state.findTestScope = soleTestScope;
  state.watch = () => void expectState.assertionCalls++;
  // Jest 30 dismantles a file's globals at its end, after which a late check would crash.
  Reflect.set(state, Symbol.for('$$jest-protect-from-deletion'), []);
  // Starts the storage now: up to Node 22, it cannot follow promises that were made before.
  enterScope(undefined);
  watchContext();
  watchFile();
}

/** Not with hooks of our own: environments would see them, and the user's `afterAll` runs later. */
function watchFile(): void {
  let started = circus.hasStarted;
  Object.defineProperty(circus, 'hasStarted', {
    get: () => started,
    set(next: boolean) {
      if (next && !started) adopt(circus.rootDescribeBlock);
      started = next;
    },
  });
  // Jest maps these errors once, when it makes the file's result.
  const errors = circus.unhandledErrors;
  Object.defineProperty(errors, 'map', {
    value: preceded(errors.map, () => {
      fileEnded = true;
      if (failedTests.size > 0) nameWhyAtExit(circus.parentProcess);
    }),
  });
}

/** The first hook is a `beforeEach` of Jest's own, which resets mocks. */
function watchContext(): void {
  const [hook] = circus.rootDescribeBlock.hooks;
  if (hook?.type !== 'beforeEach') return;
  hook.fn = new Proxy(hook.fn, {
    apply: (fn, context, args): unknown => Reflect.apply(fn, (sharedContext = context), args),
  });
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
      hook.fn = preceded(hook.fn, () => {
        const attempt = attemptOf(circus.currentlyRunningTest as Test);
        attempt.explain();
        enterScope(attempt.scope);
      });
    }
  }
  for (const child of block.children) {
    if (child.type === 'describeBlock') adopt(child);
    else if (child.fn) adoptTest(child, child.fn);
  }
}

function adoptTest(test: Test, fn: Callable): void {
  test.fn = preceded(fn, () => {
    const attempt = attemptOf(test);
    enterScope(attempt.scope);
    // Jest does not wait for what these return.
    if (fn.length > 0 || isGeneratorFunction(fn)) return;
    const ownContext: unknown = isJest29 ? null : Object.create(null);
    return attempt.body(fn, fn.bind(test.concurrent ? ownContext : sharedContext));
  });
  // Jest sets the status after the last hook of each try, just before it reads the errors.
  let status: string | null = null;
  let earlierErrors: unknown[] = [];
  Object.defineProperty(test, 'status', {
    get: () => status,
    set(next: string) {
      const attempt = attempts.get(test);
      status = attempt ? finish(test, attempt) : next;
      // Jest 29 "retries" a concurrent test by awaiting the first try's promise again.
      if (attempt) earlierErrors = [...test.errors];
      else if (test.concurrent && earlierErrors.length > 0) test.errors = earlierErrors;
      if (test.errors.length > 0) failedTests.add(test);
      else failedTests.delete(test);
      // After a `beforeAll` has failed, a test fails without having run.
      if (!attempt && next === 'done') observer?.started(test);
      if (attempt || next === 'done') observer?.ended(test, test.errors.length > 0);
    },
  });
}

function attemptOf(test: Test): TestAttempt {
  if (!attempts.has(test)) observer?.started(test);
  const attempt =
    attempts.get(test) ??
    new TestAttempt({
      name: test.name,
      file: testFile(expectState.testPath),
      updating: expectState.snapshotState?._updateSnapshot === 'all',
      diffStyle: 'jest',
      expectsFailure: test.failing,
      withAddition: (error, text) => amendedCopy(error, text, true),
      caught: () => test.errors.map(thrownIn),
      failRun(error) {
        if (!fileEnded) return void circus.unhandledErrors.push(error);
        failProcess(error, circus.parentProcess);
        circus.parentProcess.stderr.write(`${remark(TOO_LATE).stack}\n`);
      },
    });
  attempts.set(test, attempt);
  return attempt;
}

/** Gives Jest the try's errors, and returns the test's status. */
function finish(test: Test, attempt: TestAttempt): 'done' | 'skip' {
  attempts.delete(test);
  const caught = test.errors.map(thrownIn);
  if (isJest29) warnOfPromiseSymbols([...caught, ...expectState.suppressedErrors]);
  const entries = new Map(test.errors.map((entry) => [thrownIn(entry), entry]));
  const errors = attempt.end();
  const untouched =
    errors.length === caught.length && errors.every((error, i) => Object.is(error, caught[i]));
  if (untouched && !attempt.skipped) return 'done';
  const failedAsExpected = test.failing && errors.some((error) => !entries.has(error));
  test.errors = errors
    .filter((error) => !failedAsExpected || (entries.has(error) && error !== test.asyncError))
    .map((error) => entries.get(error) ?? error);
  if (!attempt.skipped || test.errors.length > 0) return 'done';
  expect.extractExpectedAssertionsErrors();
  announceSkip(attempt.skipped.reason);
  return 'skip';
}

function thrownIn(entry: unknown): unknown {
  return Array.isArray(entry) ? entry[0] : entry;
}
