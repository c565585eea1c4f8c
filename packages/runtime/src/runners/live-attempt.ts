// A try under a runner that has soft failures of its own. It hears of each failed check at once, so
// its hooks, screenshots and expected failures treat a check as they treat `expect.soft`.
import { tidyStack } from './error-text.js';
import { type RunnerTest, TestAttempt } from './test-attempt.js';

interface LiveTest extends RunnerTest {
  /** Fails the test without stopping it. `caught` may give the error back. */
  report(error: Error): void;
}

export class LiveAttempt extends TestAttempt {
  readonly #test: LiveTest;
  readonly #reported: Set<unknown>;

  constructor(test: LiveTest) {
    const reported = new Set<unknown>();
    super({ ...test, caught: () => test.caught().filter((error) => !reported.has(error)) });
    this.#test = test;
    this.#reported = reported;
    const { take } = this.scope;
    this.scope.take = (build) => {
      // Past the limit, a failure is only counted, and none is built.
      let error: Error | undefined;
      take?.(() => (error = build()));
      if (error && !this.ended) {
        reported.add(error);
        test.report(tidyStack(error));
      }
      return true;
    };
  }

  /** Whether a check has failed in this try. */
  get hasFailedCheck(): boolean {
    return this.#reported.size > 0;
  }

  /** Returns only the errors that the runner has not heard of. */
  override end(failed?: boolean): unknown[] {
    const known = new Set([...this.#reported, ...this.#test.caught()]);
    return super.end(failed).filter((error) => !known.has(error));
  }
}
