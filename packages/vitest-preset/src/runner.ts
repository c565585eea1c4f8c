// Follows a test file through the methods of Vitest's runner. Hooks would show: reporters are told
// of each one, `aroundEach` resolves automatic fixtures before mocks are reset, and a wrapped body
// has our frames in its stack. The `runner` option has room for one class, and browsers ignore it.
import type { RunnerTestCase, RunnerTestFile, RunnerTestSuite } from 'vitest';

/** The methods of Vitest's runner that we listen to, each just before it runs. Some may make it wait. */
export interface RunnerEvents {
  onBeforeRunSuite(suite: RunnerTestSuite | RunnerTestFile): void;
  onBeforeTryTask(task: RunnerTestCase): Promise<void> | undefined;
  /** The body has returned, and Vitest is about to count its assertions. */
  onAfterTryTask(task: RunnerTestCase): void;
  /** The body is over, however it went, and `afterEach` is next. */
  onTaskFinished(task: RunnerTestCase): Promise<void> | undefined;
  /** A try is over, but for its `aroundEach` hooks. Vitest 3.2 does not call it. */
  onAfterRetryTask(task: RunnerTestCase): void;
  onAfterRunTask(task: RunnerTestCase): void;
  onAfterRunSuite(suite: RunnerTestSuite | RunnerTestFile): void;
}

/** Without isolation, one class serves many files, each of which loads this module anew. */
const LISTENER = Symbol.for('checkmust.vitest.listener');

type Method = (this: Runner, ...args: unknown[]) => unknown;
type Runner = Partial<Record<keyof RunnerEvents, Method>> & { [LISTENER]?: RunnerEvents };

/** Makes `events` the one listener of every runner that is, or extends, `Base`. */
export function listenToRunner(Base: { prototype: object }, events: RunnerEvents): void {
  const prototype = Base.prototype as Runner;
  const isPatched = LISTENER in prototype;
  prototype[LISTENER] = events;
  if (isPatched) return;

  const names = Object.keys(events) as (keyof RunnerEvents)[];
  const adopted = new WeakSet<Runner>();
  const original = prototype.onBeforeRunSuite;
  // A subclass has to call this one, which sets snapshots up. It may replace the others outright, so
  // those are wrapped on the instance, as Vitest wraps some for itself.
  prototype.onBeforeRunSuite = function (...args) {
    if (!adopted.has(this)) {
      adopted.add(this);
      for (const name of names) if (name !== 'onBeforeRunSuite') announce(this, name);
    }
    this[LISTENER]?.onBeforeRunSuite(args[0] as RunnerTestSuite);
    return original?.apply(this, args);
  };
}

function announce(runner: Runner, name: keyof RunnerEvents): void {
  const original = runner[name];
  runner[name] = (...args) => {
    const waiting = runner[LISTENER]?.[name](args[0] as never);
    if (waiting) return waiting.then(() => original?.apply(runner, args));
    return original?.apply(runner, args);
  };
}
