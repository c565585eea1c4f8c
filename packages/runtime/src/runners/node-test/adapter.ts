// `node --import checkmust/node-test --test`. Root hooks cannot tell concurrent tests apart, and
// Node 20 has no way to ask for the running test. But each test and hook is an async resource, which
// an async hook gets to see. Nothing here starts the test harness.
import { createHook } from 'node:async_hooks';
import { state } from '../../scope/state.js';
import { combine } from '../combine.js';
import { enterScope } from '../enter-scope.js';
import { remark } from '../error-text.js';
import { type Callable, preceded } from '../frameless.js';
import { failProcess, isFirstCopy, testFile } from '../process.js';
import { TestAttempt, soleTestScope } from '../test-attempt.js';
import { nameWhyAtExit } from '../why-hint.js';

/** Node's wrapper around what a test threw. */
interface TestFailure extends Error {
  code?: string;
  failureType?: string;
}

/** A test, a suite, a hook or the root. */
interface Test {
  name: string;
  parent: Test | null;
  hookType?: string;
  loc?: { file?: string };
  config?: { updateSnapshots?: boolean };
  fn: (context: object) => unknown;
  error: TestFailure | null;
  passed: boolean;
  skipped: boolean;
  /** The first thing that a run calls. Subtests call their parent's again. */
  getRunArgs: (this: Test) => { ctx: object };
  postRun: Callable;
  fail(error: unknown): void;
  skip(reason: string): void;
}

/** By test, and by the context that a test shares with its hooks. */
const attempts = new WeakMap<object, TestAttempt>();
/** A hook runs for many tests. This has the try of its latest run. */
const hookAttempts = new WeakMap<Test, TestAttempt | undefined>();

if (isFirstCopy('node-test')) {
  createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'Test' && 'getRunArgs' in resource) watchRuns(resource as Test);
    },
  }).enable();
}

/** The resource's constructor has not run yet, so what it is shows only later. */
function watchRuns(resource: Test): void {
  const { getRunArgs } = resource;
  resource.getRunArgs = function () {
    const args = getRunArgs.call(this);
    if (this.hookType !== undefined) scopeHook(this, attempts.get(args.ctx));
    else if (isTest(this)) attempts.set(args.ctx, attempts.get(this) ?? adopt(this, args.ctx));
    return args;
  };
}

/** Suites and files are of classes that extend the one for tests. */
function isTest(resource: Test): boolean {
  return !!resource.parent && Object.hasOwn(Object.getPrototypeOf(resource) as object, 'runHook');
}

function scopeHook(hook: Test, attempt: TestAttempt | undefined): void {
  if (!hookAttempts.has(hook)) {
    hook.fn = preceded(hook.fn, () => {
      const latest = hookAttempts.get(hook);
      latest?.explain();
      if (latest) enterScope(latest.scope);
    });
  }
  hookAttempts.set(hook, attempt);
}

function adopt(test: Test, context: object): TestAttempt {
  state.findTestScope = soleTestScope;
  const attempt = new TestAttempt({
    name: test.name,
    parent: parentAttempt(test),
    file: testFile(test.loc?.file),
    updating: test.config?.updateSnapshots ?? false,
    diffStyle: 'node',
    printsProperties: true,
    needsPromise: true,
    caught: () => thrownBy(test),
    failRun: failProcess,
  });
  attempts.set(test, attempt);
  const { fn } = test;
  test.fn = preceded(fn, () => {
    enterScope(attempt.scope);
    const takesCallback = fn.length === 2;
    return takesCallback ? undefined : attempt.body(fn, fn.bind(context, context));
  });
  // The next test starts inside this call.
  test.postRun = preceded(test.postRun, () => {
    if (!attempt.ended) finish(test, attempt);
    // Or the reporter's output for a subtest would count as its parent test's.
    if (attempt.parent) enterScope({ parent: undefined });
  });
  return attempt;
}

/** Suites may lie between a test and its subtest. */
function parentAttempt({ parent }: Test): TestAttempt | undefined {
  return parent ? (attempts.get(parent) ?? parentAttempt(parent)) : undefined;
}

function thrownBy({ error }: Test): unknown[] {
  // A test with `expectFailure` gets this one before Node has heard of its failed checks.
  if (!error || error.failureType === 'expectedFailure') return [];
  const wraps = error.code === 'ERR_TEST_FAILURE' && typeof error.cause !== 'string';
  return [wraps ? error.cause : error];
}

function finish(test: Test, attempt: TestAttempt): void {
  const [thrown] = thrownBy(test);
  const errors = attempt.end();
  // The errors of a test that is to do, or expected to fail, do not fail the run.
  if (errors.length > 0) nameWhyAtExit(process, () => !!process.exitCode);
  if (errors.length === 0 && attempt.skipped) {
    test.error = null;
    test.passed = true;
    test.skip(attempt.skipped.reason);
  } else if (errors.length === 1 && thrown && thrown === test.error?.cause && !attempt.skipped) {
    // The one error is the thrown one, or its copy with an addition. Node's wrapper stays.
    test.error.cause = errors[0];
  } else if (
    errors.length === 1 &&
    thrown === test.error &&
    errors[0] !== thrown &&
    !attempt.skipped
  ) {
    // An error of Node's own, such as a timeout, has gained an addition. Reporters print its cause.
    const { message } = errors[0] as Error;
    Object.assign(thrown as Error, { message, cause: remark(message) });
  } else if (errors.some((error) => error !== thrown)) {
    test.error = null;
    test.skipped = false;
    test.fail(combine(errors));
  }
}
