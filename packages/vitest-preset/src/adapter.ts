// What the set-up file does under every version of Vitest: it maps the runner's steps to tries.
import {
  beforeAll,
  inject,
  type RunnerTask,
  type RunnerTestCase,
  type RunnerTestFile,
  test,
} from 'vitest';
import { enterScope } from '../../runtime/src/runners/enter-scope.js';
import { loadsAtOnce, loadTestProfile } from '../../runtime/src/runners/load-profile.js';
import { state } from '../../runtime/src/scope/state.js';
import { FileWatch } from './file.js';
import { dropOwnFrames } from './own-frames.js';
import { PROVIDED, type Provided } from './provided.js';
import { listenToRunner } from './runner.js';
import { detachSharedFixtures } from './shared-fixtures.js';
import { showHeldBack } from './test.js';

/** What differs between versions. */
interface Version {
  /** The class of the default runner. */
  Runner: { prototype: object };
  /** Whether the runner says when a try is over, after its `onTestFailed` callbacks. */
  announcesEnd: boolean;
  /** Called before a file's first test. Returns whether it starts and ends the file's tries itself. */
  takeOver?(file: RunnerTestFile, watch: FileWatch): boolean;
}

export function adapt(version: Version): void {
  const provided = inject(PROVIDED as never) as Provided;
  const watch = new FileWatch(provided);
  let heard = false;
  let takenOver = false;

  /**
   * Called before and after the body, since the option `sequence.hooks` decides from which end the
   * callbacks are run. The one that runs second ends the try.
   */
  const endAfterFailureCallbacks = (task: RunnerTestCase): void => {
    const running = watch.running(task);
    if (version.announcesEnd || !running) return;
    task.context.onTestFailed(() => {
      if (++running.failureCallbacks === 2) watch.endAttempt(task);
    }, NO_TIMEOUT);
  };

  detachSharedFixtures(test, () => watch.startSharedFixture());
  listenToRunner(version.Runner, {
    onBeforeRunSuite(suite) {
      heard = true;
      if (!('filepath' in suite)) return;
      // Before Node 24, promises are told apart only from a storage's first use. Were that in a test,
      // the suites that already wait for it would go on in its scope.
      enterScope(undefined);
      takenOver = version.takeOver?.(suite, watch) ?? false;
    },
    onBeforeTryTask(task) {
      const running = watch.running(task) ?? watch.startAttempt(task);
      // Our caller goes on to run the hooks, the body and the clean-ups of this test and no other.
      enterScope(running.attempt.scope);
      // Added before any of the user's, so it runs after them, and in time for `onTestFailed`.
      task.context.onTestFinished(async () => {
        await running.attempt.explainSoon('after clean-up');
        running.publishSoFar();
        if (!version.announcesEnd && task.result?.state !== 'fail') watch.endAttempt(task);
      }, NO_TIMEOUT);
      endAfterFailureCallbacks(task);
      // A failed check cannot wait for the profile.
      return !loadsAtOnce && state.hasChecks ? loadTestProfile() : undefined;
    },
    onAfterTryTask: (task) => watch.running(task)?.countChecks(),
    onTaskFinished(task) {
      tidyErrors(task);
      // Not at the check itself: a test that is marked as failed may no longer call `annotate`.
      endAfterFailureCallbacks(task);
      const running = watch.running(task);
      const explaining = running?.attempt.explainSoon();
      if (explaining) return explaining.then(() => running?.publishSoFar());
      return void running?.publishSoFar();
    },
    onAfterRetryTask(task) {
      if (!takenOver) watch.endAttempt(task);
    },
    onAfterRunTask(task) {
      showHeldBack(task);
      tidyErrors(task);
      explainPromiseMarks(task);
    },
    onAfterRunSuite(suite) {
      tidyErrors(suite);
      if ('filepath' in suite) watch.end();
    },
  });

  if (provided.customRunner) {
    beforeAll(() => {
      if (!heard) console.warn(FOREIGN_RUNNER);
    });
  }
}

const NO_TIMEOUT = 0;

const FOREIGN_RUNNER =
  "checkmust: the class in Vitest's `runner` option hides its tests from us, so a failed check " +
  "throws, and nothing is undone when a test ends. Make it extend Vitest's own runner, and call " +
  '`super.onBeforeRunSuite` if it has that method.';

/** An error may have come through a shared fixture, or from counting assertions. */
function tidyErrors({ result }: RunnerTask): void {
  for (const error of result?.errors ?? []) dropOwnFrames(error);
}

const PROMISE_MARKS =
  'checkmust: this test compared promises by their properties. Before Node 24, following a test ' +
  'across `await` makes Node add ids to every promise, so no two are equal. Compare what they ' +
  'resolve to, or use Node 24.';

/** Tests may replace the console's methods. */
const warn = console.warn.bind(console);

/** Scopes cannot do without `AsyncLocalStorage`, which is what adds those ids. */
function explainPromiseMarks({ result }: RunnerTestCase): void {
  const differsInId = (diff: unknown): boolean =>
    /[-+] +Symbol\(async_id_symbol\)/.test(String(diff));
  if (result?.errors?.some(({ diff }) => differsInId(diff))) warn(PROMISE_MARKS);
}
