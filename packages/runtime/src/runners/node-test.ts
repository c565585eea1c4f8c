// `node --import checkmust/node-test --test`. Root hooks cannot tell concurrent tests apart, and
// Node 20 has no way to ask for the running test. But each test is an async resource, which leads
// to the class that runs them all. Nothing here starts the test harness.
import { createHook } from 'node:async_hooks';
import { runInScope } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { TestTry, soleTestScope } from './test-try.js';
import { combine } from './combine.js';
import { failProcess, isFirstCopy, testFile } from './process.js';
import { scoped } from './scoped.js';

/** Node's wrapper around what a test threw. */
interface TestFailure extends Error {
  code?: string;
  failureType?: string;
}

/** A test, a hook or the root. */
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
  run(this: Test): Promise<void>;
  getRunArgs(): { ctx: object };
  postRun(...args: unknown[]): void;
  fail(error: unknown): void;
  skip(reason: string): void;
}

/** By test, and by the context that a test shares with its hooks. */
const tries = new WeakMap<object, TestTry>();
const scopedHooks = new WeakSet<Test>();

if (isFirstCopy('node-test')) {
  const watcher = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return;
      watcher.disable();
      patch(testPrototype(resource));
    },
  }).enable();
}

/** The first resource may be a suite or a hook, whose classes extend the one for tests. */
function testPrototype(resource: object): Test {
  return Object.hasOwn(resource, 'runHook')
    ? (resource as Test)
    : testPrototype(Object.getPrototypeOf(resource) as object);
}

function patch(prototype: Test): void {
  state.findTestScope = soleTestScope;
  const run = Reflect.get(prototype, 'run');
  prototype.run = function () {
    if (this.hookType === undefined && this.parent) {
      adopt(this);
      // Or the reporter's output for a subtest would count as its parent test's.
      if (this.parent.parent) return runInScope({ parent: undefined }, () => run.call(this));
    } else if (this.hookType !== undefined && !scopedHooks.has(this)) {
      scopedHooks.add(this);
      this.fn = scoped(this.fn, (context) => tries.get(context));
    }
    return run.call(this);
  };
}

function adopt(test: Test): void {
  const testTry = new TestTry({
    name: test.name,
    parent: parentTry(test),
    file: testFile(test.loc?.file),
    updating: test.config?.updateSnapshots ?? false,
    caught: () => thrownBy(test),
    failRun: failProcess,
  });
  tries.set(test, testTry);
  test.fn = scoped(test.fn, () => testTry);
  const getRunArgs = test.getRunArgs.bind(test);
  test.getRunArgs = () => {
    const args = getRunArgs();
    tries.set(args.ctx, testTry);
    return args;
  };
  const postRun = test.postRun.bind(test);
  test.postRun = (...args) => {
    if (!testTry.ended) finish(test, testTry);
    postRun(...args);
  };
}

/** Suites may lie between a test and its subtest. */
function parentTry({ parent }: Test): TestTry | undefined {
  return parent ? (tries.get(parent) ?? parentTry(parent)) : undefined;
}

function thrownBy({ error }: Test): unknown[] {
  // A test with `expectFailure` gets this one before Node has heard of its failed checks.
  if (!error || error.failureType === 'expectedFailure') return [];
  const wraps = error.code === 'ERR_TEST_FAILURE' && typeof error.cause !== 'string';
  return [wraps ? error.cause : error];
}

function finish(test: Test, testTry: TestTry): void {
  const [thrown] = thrownBy(test);
  const errors = testTry.end();
  if (errors.length === 0 && testTry.skipped) {
    test.error = null;
    test.passed = true;
    test.skip(testTry.skipped.reason);
  } else if (errors.some((error) => error !== thrown)) {
    test.error = null;
    test.skipped = false;
    test.fail(combine(errors));
  }
}
