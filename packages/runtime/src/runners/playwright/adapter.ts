// The automatic fixture behind `checkmust/playwright`. A fixture alone cannot put the test's body in
// a scope, nor see what it throws, nor fail a step, so this one uses three methods of `TestInfo` that
// are no public API.
import { resolve } from 'node:path';
import type { TestInfo, TestInfoError } from '@playwright/test';
import type { CheckError } from '../../check/check-error.js';
import { state } from '../../scope/state.js';
import { amend } from '../amend.js';
import { enterScope } from '../enter-scope.js';
import { tidyStack } from '../error-text.js';
import { firstFrame } from '../first-frame.js';
import { preceded } from '../frameless.js';
import { LiveAttempt } from '../live-attempt.js';
import { announceSkip, isFirstCopy, testFile } from '../process.js';
import { soleTestScope } from '../test-attempt.js';

/** A test's body or hook, or a fixture that one of them needs. */
interface Runnable {
  /** A worker's fixtures have a `slot` of time, as have those with a timeout of their own. */
  fixture?: { slot?: object };
}

interface Internals {
  _runWithTimeout: (runnable: Runnable, run: () => unknown) => Promise<void>;
  _failWithError: (error: unknown) => void;
  _addStep: (step: object) => { complete(result: { error: unknown }): void };
}

const INTERNALS: (keyof Internals)[] = ['_runWithTimeout', '_failWithError', '_addStep'];

const UNKNOWN_VERSION =
  'checkmust: This version of Playwright is unknown to checkmust/playwright, so a failed check ' +
  'stops its test, as must does. Use Playwright 1.52 or later, with the newest checkmust.';

/** Makes checks soft until the returned function is called. */
export function watchTest(testInfo: TestInfo): () => void {
  const info = testInfo as TestInfo & Internals;
  if (INTERNALS.some((name) => typeof info[name] !== 'function')) {
    if (isFirstCopy('playwright.warning')) console.warn(UNKNOWN_VERSION);
    return () => undefined;
  }
  state.findTestScope = soleTestScope;
  /** All that has failed the test, each with the copy that Playwright will report. */
  const copies = new Map<unknown, TestInfoError | undefined>();
  const attempt = new LiveAttempt({
    name: info.title,
    // `info.file` is where `test` was called, which may be a helper.
    file: testFile(resolve(info.config.rootDir, info.titlePath[0] ?? info.file)),
    updating: ['all', 'changed'].includes(info.config.updateSnapshots),
    diffStyle: 'jest',
    caught: () => [...copies.keys()],
    withAddition: (error, text) => amend(copies.get(error) ?? {}, text),
    report: (error) => failAsStep(info, error),
    failRun,
    skip(reason) {
      // Playwright keeps the reason, but its reporters for the terminal do not show it.
      announceSkip(reason);
      return info.skip(true, reason) as never;
    },
  });

  const { _runWithTimeout: runWithTimeout, _failWithError: failWithError } = info;
  info._runWithTimeout = (runnable, run) => {
    // What a worker's fixture starts, such as the browser, goes on to serve other tests.
    const isOwn = !attempt.ended && !runnable.fixture?.slot;
    const scoped = isOwn ? preceded(run, () => void enterScope(attempt.scope)) : run;
    // A tick later, so that no frame of ours is below the test's, and the caller stays out of the scope.
    const ran = Promise.resolve().then(runWithTimeout.bind(info, runnable, scoped));
    return isOwn ? ran.finally(() => attempt.explainSoon()) : ran;
  };
  info._failWithError = (error) => {
    const next = info.errors.length;
    failWithError.call(info, withFramesOnly(error));
    copies.set(error, info.errors[next]);
  };
  return () => {
    const failed = info.status !== 'passed' && info.status !== 'skipped';
    for (const error of attempt.end(failed)) info._failWithError(error);
  };
}

/** As `expect.soft` does: the check is a failed step, which also marks the steps around it. */
function failAsStep(info: Internals, error: Error): void {
  const { kind, source } = (error as CheckError).failure;
  const frame = firstFrame(withFramesOnly(error));
  const location = frame && { file: frame.path, line: frame.line, column: frame.column };
  const step = info._addStep({
    category: 'expect',
    title: `${kind}(${source.replace(/\s+/g, ' ')})`,
    location,
    stack: location && [location],
    infectParentStepsWithError: true,
  });
  step.complete({ error });
  info._failWithError(error);
}

/**
 * Playwright writes the stack anew, from the message and each line that ends like a frame. A report's
 * first line does, and so may a value.
 */
function withFramesOnly<Thrown>(thrown: Thrown): Thrown {
  const error = tidyStack(thrown);
  if (error instanceof Error && holdsReport(error)) {
    Reflect.set(error, 'stack', error.stack?.replace(error.message, ''));
  }
  return thrown;
}

/** The list form of `upgrade` puts a report into another library's error. */
function holdsReport({ name, message }: Error): boolean {
  return name === 'CheckError' || name === 'checkmust' || /^assert failed.*:\d+\)$/m.test(message);
}

/**
 * Sends what a worker sends when its fixtures fail to tear down, which is reported as an error of no
 * test. A worker's exit code is ignored, and whatever it throws is blamed on the running test.
 */
function failRun(error: Error): void {
  const fatalErrors = [{ message: `${error.name}: ${error.message}`, stack: error.stack }];
  process.send?.({
    method: '__dispatch__',
    params: { method: 'teardownErrors', params: { fatalErrors } },
  });
}
