// `mocha --require checkmust/mocha`. A throw from `afterEach` would abort the remaining tests, so
// failures go through the callback of `Runnable.prototype.run`, which runs every test and hook.
import { AsyncResource } from 'node:async_hooks';
import { runInScope } from '../scope/scope.js';
import { state } from '../scope/state.js';
import { TestTry, soleTestScope } from './test-try.js';
import { combine } from './combine.js';
import { announceSkip, failProcess, isFirstCopy, testFile } from './process.js';

interface Context {
  currentTest?: Runnable;
  runnable(): Runnable;
}

interface Suite {
  afterEach(title: string, fn: () => void): void;
  afterAll(title: string, fn: (this: Context) => void): void;
  getHooks(name: 'beforeEach' | 'afterEach'): Runnable[];
}

interface Runnable {
  type: 'test' | 'hook';
  title: string;
  file?: string;
  pending: boolean;
  parent: Suite;
  ctx: Context;
  run(this: Runnable, done: (error?: unknown) => void): void;
  skip(): never;
  /** On a hook: fails its test, and lets the suite carry on. */
  error(error: unknown): void;
}

/** The running test. Mocha runs one at a time. */
interface Running {
  test: Runnable;
  testTry: TestTry;
  runnable: Runnable;
  /** What the runnable that just finished threw. */
  caught: unknown[];
  failed: boolean;
}

let current: Running | undefined;
/** Failures after their test's end, until the root suite's last hook throws them. */
let late: Error[] | undefined;

/**
 * Mocha's root hook plugin. Mocha finds it by itself.
 *
 * @example
 * // .mocharc.json
 * { "require": "checkmust/mocha" }
 */
export const mochaHooks: { beforeAll(this: unknown): void } = {
  beforeAll() {
    const hook = (this as Context).runnable();
    // From the hook, to be sure of patching the copy of Mocha that is running.
    if (isFirstCopy('mocha')) patch(Object.getPrototypeOf(Object.getPrototypeOf(hook)) as Runnable);
    late = [];
    // Added now, so that they come after the user's root hooks.
    hook.parent.afterEach('checkmust', () => endTry());
    hook.parent.afterAll('checkmust', function () {
      endTry();
      // Mocha would name the last test in the title.
      this.runnable().title = 'after the end of a test';
      const errors = late ?? [];
      late = undefined;
      if (errors.length > 0) throw combine(errors);
    });
  },
};

function patch(prototype: Runnable): void {
  state.findTestScope = soleTestScope;
  const run = Reflect.get(prototype, 'run');
  prototype.run = function (done) {
    const role = roleOf(this);
    const test = role === 'test' ? this : role && this.ctx.currentTest;
    if (test !== current?.test) endTry();
    if (!test || (role === 'afterEach' && !current)) return run.call(this, done);
    const running = (current ??= startTry(test));
    running.runnable = this;
    // Bound here, or whatever Mocha runs next would inherit this test's scope.
    const finish = AsyncResource.bind((error?: unknown) => done(outcome(running, role, error)));
    runInScope(running.testTry.scope, () => run.call(this, finish));
  };
}

type Role = 'test' | 'beforeEach' | 'afterEach' | undefined;

function roleOf(runnable: Runnable): Role {
  if (runnable.type === 'test') return 'test';
  const roles = ['beforeEach', 'afterEach'] as const;
  return roles.find((role) => runnable.parent.getHooks(role).includes(runnable));
}

function startTry(test: Runnable): Running {
  const testTry = new TestTry({
    name: test.title,
    file: testFile(test.file),
    updating: false,
    caught: () => running.caught,
    failRun: (error) => (late ? late.push(error) : failProcess(error)),
    skip(reason) {
      if (testTry.errors().length === 0) announceSkip(reason);
      return running.runnable.skip();
    },
  });
  const running: Running = { test, testTry, runnable: test, caught: [], failed: false };
  return running;
}

/** What Mocha should take a finished test or hook to have thrown. */
function outcome(running: Running, role: Role, thrown: unknown): unknown {
  const { testTry, runnable, test } = running;
  const threw = thrown && !runnable.pending;
  // Failed checks wait for the test, which is still to run.
  if (role === 'beforeEach' && !threw && !runnable.pending) return thrown;
  running.caught = threw ? [thrown] : [];
  const error = combine(testTry.errors());
  running.caught = [];
  testTry.forget();
  if (!error) return thrown;
  running.failed = true;
  runnable.pending = test.pending = false;
  if (role !== 'afterEach' || threw) return error;
  runnable.error(error);
  return undefined;
}

/** Mocha has reported the test by now, so what its clean-ups say can only be printed. */
function endTry(): void {
  if (!current) return;
  const { testTry, failed } = current;
  current = undefined;
  const error = combine(testTry.end(failed)) as Error | undefined;
  if (error && failed) process.stderr.write(`${error.stack}\n`);
  else if (error) late?.push(error);
}
