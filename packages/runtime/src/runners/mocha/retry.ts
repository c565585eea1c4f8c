// Mocha decides on a retry, and reports a pass, before a test's `afterEach` hooks. When a check fails
// in one of those, the further tries are ours to run, and the pass stands if one of them passes.
import type { Runnable, Suite } from './runnable.js';

export function hasAttemptsLeft(test: Runnable): boolean {
  return test.currentRetry() < test.retries();
}

const ownAttempts = new WeakSet<Runnable>();

export function isOwnAttempt(test: Runnable): boolean {
  return ownAttempts.has(test);
}

/**
 * Runs `test` again until a try passes. Returns the errors of the last try, which were `errors` so
 * far. `busy` is the hook that this runs in.
 */
export async function retry(test: Runnable, errors: unknown[], busy: Runnable): Promise<unknown[]> {
  while (errors.length > 0 && hasAttemptsLeft(test)) {
    const count = test.currentRetry() + 1;
    test = test.clone();
    test.currentRetry(count);
    ownAttempts.add(test);
    const next = await runAttempt(test, busy);
    // A skip does not hide a failed check.
    if (test.pending) return [...errors, ...next];
    errors = next;
  }
  return errors;
}

async function runAttempt(test: Runnable, busy: Runnable): Promise<unknown[]> {
  const suites: Suite[] = [];
  for (let suite: Suite | undefined = test.parent; suite; suite = suite.parent) suites.push(suite);
  const before = suites.toReversed().flatMap((suite) => suite.getHooks('beforeEach'));
  const after = suites.flatMap((suite) => suite.getHooks('afterEach'));

  const errors: unknown[] = [];
  const run = async (runnable: Runnable): Promise<void> => {
    const isHook = runnable !== test;
    if (isHook) runnable.ctx.currentTest = test;
    const thrown = await new Promise((resolve) => runnable.run(resolve));
    const error = thrown ?? (isHook && runnable.error());
    if (error) errors.push(error);
    if (!isHook) return;
    delete runnable.ctx.currentTest;
    test.pending ||= runnable.pending;
    runnable.pending = false;
  };
  for (const runnable of [...before, test]) {
    if (errors.length === 0 && !test.pending) await run(runnable);
  }
  test.state = errors.length > 0 ? 'failed' : 'passed';
  for (const hook of after) if (hook !== busy) await run(hook);
  return errors;
}
