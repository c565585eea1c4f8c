// `mocha --require checkmust/mocha`. A throw from `afterEach` would abort the remaining tests, so
// failures go through the callback of `Runnable.prototype.run`, which runs every test and hook.
import { state } from '../../scope/state.js';
import { amendedCopy } from '../amend.js';
import { combine } from '../combine.js';
import { enterScope } from '../enter-scope.js';
import { dropAdapterFrames } from '../error-text.js';
import { preceded } from '../frameless.js';
import { hasAttemptsLeft, isOwnAttempt, retry } from './retry.js';
import type { Context, Done, Runnable } from './runnable.js';
import { announceSkip, failProcess, isFirstCopy, testFile } from '../process.js';
import { warnOfPromiseSymbols } from '../promise-symbols.js';
import { TestAttempt, soleTestScope } from '../test-attempt.js';
import { nameWhyAtExit } from '../why-hint.js';

/** The running test. Mocha runs one at a time. */
interface Running {
  test: Runnable;
  attempt: TestAttempt;
  runnable: Runnable;
  /** What the runnable that just finished threw. */
  caught: unknown[];
  failed: boolean;
  /** Who runs the test again if this try fails: Mocha when the body failed, and we when it passed. */
  retrier?: 'mocha' | 'adapter';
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
    hook.parent.afterEach('checkmust', function () {
      if (current?.retrier !== 'adapter' || current.attempt.errors().length === 0)
        return endAttempt();
      return retryAfterHooks(current, this.runnable());
    });
    hook.parent.afterAll('checkmust', function () {
      endAttempt();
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
    if (test !== current?.test) endAttempt();
    const belongsToAttempt = test && (role !== 'afterEach' || current);
    const running = belongsToAttempt ? (current ??= startAttempt(test)) : undefined;
    if (running) running.runnable = this;
    if (running && role === 'test') watchBody(this, running.attempt);

    const enter: typeof enterScope = running ? enterScope : () => undefined;
    const outer = enter(running?.attempt.scope);
    const finish: Done = (thrown) => {
      dropAdapterFrames(thrown);
      if (thrown) warnOfPromiseSymbols([thrown]);
      // Or whatever Mocha runs next would inherit this test's scope.
      const inner = enter(outer);
      try {
        done(running ? outcome(running, this, role, thrown) : thrown);
      } finally {
        enter(inner);
      }
    };
    try {
      run.call(this, finish);
    } finally {
      enter(outer);
    }
  };
}

function watchBody(test: Runnable, attempt: TestAttempt): void {
  const { fn } = test;
  const takesCallback = fn?.length > 0;
  if (typeof fn !== 'function' || takesCallback) return;
  test.fn = preceded(fn, () => {
    // For the reporters, and for the copy that a retry makes.
    test.fn = fn;
    return attempt.body(fn, fn.bind(test.ctx));
  });
}

type Role = 'test' | 'beforeEach' | 'afterEach' | undefined;

function roleOf(runnable: Runnable): Role {
  if (runnable.type === 'test') return 'test';
  const roles = ['beforeEach', 'afterEach'] as const;
  return roles.find((role) => runnable.parent.getHooks(role).includes(runnable));
}

function startAttempt(test: Runnable): Running {
  const attempt = new TestAttempt({
    name: test.title,
    file: testFile(test.file),
    updating: false,
    withAddition: (error, text) => amendedCopy(error, text, true, hasDiff(error)),
    caught: () => running.caught,
    failRun: (error) => (late ? late.push(error) : failProcess(error)),
    skip(reason) {
      if (attempt.errors().length === 0) announceSkip(reason);
      return running.runnable.skip();
    },
  });
  const running: Running = { test, attempt, runnable: test, caught: [], failed: false };
  return running;
}

/** Mocha's own rule. */
function hasDiff(error: object): boolean {
  const { showDiff, actual, expected } = error as Record<string, unknown>;
  const tagOf = (value: unknown): string => Object.prototype.toString.call(value);
  return showDiff !== false && expected !== undefined && tagOf(actual) === tagOf(expected);
}

/** What Mocha should take a finished test or hook to have thrown. */
function outcome(running: Running, runnable: Runnable, role: Role, thrown: unknown): unknown {
  const { attempt, test } = running;
  const threw = thrown && !runnable.pending;
  // Failed checks wait for the test, which is still to run.
  if (role === 'beforeEach' && !threw && !runnable.pending) return thrown;
  // So do those in an `afterEach`, for the next try.
  if (role === 'afterEach' && !threw && running.retrier) return thrown;
  running.caught = threw ? [thrown] : [];
  const error = combine(attempt.errors());
  running.caught = [];
  attempt.forget();
  const mayRetry = role === 'test' && hasAttemptsLeft(test) && !isOwnAttempt(test);
  if (mayRetry && (error || !test.pending)) running.retrier = error ? 'mocha' : 'adapter';
  // A hook that throws ends the suite, and its retries with it.
  if (role === 'afterEach') delete running.retrier;
  if (!error) return thrown;
  running.failed = true;
  runnable.pending = test.pending = false;
  if (role !== 'afterEach' || threw) return error;
  runnable.error(error);
  return undefined;
}

async function retryAfterHooks(running: Running, hook: Runnable): Promise<void> {
  const { test, attempt } = running;
  const errors = attempt.errors();
  attempt.forget();
  running.failed = true;
  endAttempt();
  // Each try has its own limits.
  hook.timeout(0);
  const remaining = await retry(test, errors, hook);
  endAttempt();
  if (remaining.length > 0) hook.error(combine(remaining));
}

/** Mocha has reported the test by now, so what its clean-ups say can only be printed. */
function endAttempt(): void {
  if (!current) return;
  const { test, attempt, failed, retrier } = current;
  current = undefined;
  if (failed && !hasAttemptsLeft(test)) nameWhyAtExit(process);
  // The next try decides.
  if (retrier === 'mocha') attempt.forget();
  const error = combine(attempt.end(failed)) as Error | undefined;
  if (error && failed) process.stderr.write(`${error.stack}\n`);
  else if (error) late?.push(error);
}
