// One try of one test, whichever runner runs it. An adapter describes the test as a `RunnerTest`,
// runs its hooks and body in the try's scope, and gives the runner the errors that come back.
import type { Entry } from '../base/entry.js';
import type { CheckError } from '../check/check-error.js';
import { judgeReturned } from '../check/returned.js';
import { suspectCondition } from '../check/suspect.js';
import type { RunningTest, Scope } from '../model/scope.js';
import { currentSettings } from '../scope/current-settings.js';
import { state } from '../scope/state.js';
import { amend, TryAdditions } from './additions.js';
import { calledFrom } from './caller.js';
import { remark, tidyStack } from './error-text.js';
import { type Callable, piped } from './frameless.js';
import { isSameError } from './same-error.js';

/** What an adapter knows of a test. */
export interface RunnerTest extends Pick<RunningTest, 'file' | 'updating' | 'diffStyle'> {
  name: string;
  parent?: RunningTest | undefined;
  /** What the runner itself has caught in this try, oldest first. */
  caught(): unknown[];
  /** Shows what is added to an error. Default: in its message and its stack. */
  showAddition?: (error: Error, text: string) => void;
  /** Fails the run without blaming any test. */
  failRun(error: Error): void;
  /** The runner's own way to stop and skip. Without one, the adapter reads `TestAttempt.skipped`. */
  skip?(reason: string): never;
}

/** A test may catch what its conditions throw, so only the latest reports are kept. */
const KEPT_THROWS = 16;

const running = new Set<TestAttempt>();

/** For a failure that several running tests might own. */
const CONTESTED: Scope = {
  take(error) {
    throw error();
  },
};

/** For code that no test started, such as a shared server's handler: the only running test. */
export function soleTestScope(): Scope | undefined {
  return running.size > 1 ? CONTESTED : running.values().next().value?.scope;
}

export class TestAttempt implements RunningTest {
  readonly file: RunningTest['file'];
  readonly updating: boolean;
  readonly diffStyle: RunningTest['diffStyle'];
  readonly additions: TryAdditions;
  readonly parent: RunningTest | undefined;
  readonly scope: Scope;
  ended = false;
  /** Why the test is skipped, and what was thrown to stop it. */
  skipped: { reason: string; signal: Error } | undefined;

  readonly #test: RunnerTest;
  /** Each failed check, with the number of errors that the runner had caught before it. */
  #failures: { error: CheckError; after: number }[] = [];
  #unshown = 0;
  /** By the report's first line, which names the check. */
  readonly #throws = new Map<string, { thrown: unknown; report: string }>();
  readonly #cleanUps: Parameters<RunningTest['onEnd']>[0][] = [];

  constructor(test: RunnerTest) {
    this.#test = test;
    this.file = test.file;
    this.updating = test.updating;
    this.diffStyle = test.diffStyle;
    this.additions = new TryAdditions(() => test.caught(), test.showAddition ?? amend);
    this.parent = test.parent;
    this.scope = {
      parent: undefined,
      name: test.name,
      test: this,
      take: (error) => this.#take(error),
      threw: (thrown, report) => this.#keepThrow(thrown, report()),
    };
    running.add(this);
    state.suspect = suspectCondition;
  }

  /** The call of the test's function `fn`, made to fail the try if it returns a predicate's `false`. */
  body(fn: Callable, call: () => unknown): () => unknown {
    return piped(call, (result) => {
      // The runner hears of a rejection through `result`.
      judgeReturned(fn, result, (error) => this.#take(() => error))?.catch(() => undefined);
      return result;
    });
  }

  calledFrom(entry: Entry): string | undefined {
    return this.file && calledFrom(this.file, entry);
  }

  skip(reason: string): never {
    this.#test.skip?.(reason);
    this.skipped ??= { reason, signal: remark('The test is skipped.') };
    throw this.skipped.signal;
  }

  onEnd(cleanUp: (failed: boolean) => string | void): void {
    this.#cleanUps.push(cleanUp);
  }

  /** Everything that has failed so far, in order: the checks among what the runner caught. */
  errors(): unknown[] {
    const caught = this.#test.caught();
    this.additions.settle(caught);
    const checksAfter = (count: number): CheckError[] =>
      this.#failures.filter(({ after }) => after === count).map(({ error }) => error);
    const errors: unknown[] = checksAfter(0);
    for (const [index, error] of caught.entries()) {
      const throws = [...this.#throws.values()].filter(({ thrown }) => isSameError(thrown, error));
      if (!this.skipped || error !== this.skipped.signal) {
        errors.push(error, ...throws.map(({ report }) => remark(report)));
      }
      errors.push(...checksAfter(index + 1));
    }
    if (this.#unshown > 0) {
      const checks = this.#unshown === 1 ? 'check' : 'checks';
      const count = `${this.#unshown.toLocaleString('en-US')} more failed ${checks}`;
      errors.push(remark(`… and ${count} in this test. ${SEE_MORE}`));
    }
    return errors.map(tidyStack);
  }

  /** Drops the failed checks so far, for a runner that has already reported them. */
  forget(): void {
    this.#failures = [];
    this.#unshown = 0;
  }

  /**
   * Runs the clean-ups, and returns the errors of the whole try. `failed` is for a failure that the
   * runner has already reported.
   */
  end(failed = false): unknown[] {
    failed ||= this.errors().length > 0;
    const afterwards: unknown[] = [];
    for (let cleanUp; (cleanUp = this.#cleanUps.pop());) {
      try {
        const text = cleanUp(failed);
        if (text && failed) afterwards.push(remark(text));
      } catch (error) {
        afterwards.push(error);
      }
    }
    const errors = [...this.errors(), ...afterwards];
    this.ended = true;
    running.delete(this);
    this.forget();
    this.#throws.clear();
    this.additions.clear();
    this.scope.describe = () => 'This check ran after its test had ended.';
    return errors;
  }

  #take(build: () => CheckError): true {
    if (this.#unshown === 0 && this.#failures.length < currentSettings().limits.failures) {
      const error = build();
      this.#failures.push({ error, after: this.ended ? 0 : this.#test.caught().length });
      if (this.ended) this.#test.failRun(tidyStack(error));
    } else if (++this.#unshown === 1 && this.ended) {
      this.#test.failRun(remark(`… and more failed checks after that test ended. ${SEE_MORE}`));
    }
    return true;
  }

  #keepThrow(thrown: unknown, report: string): void {
    const [check = ''] = report.split('\n', 1);
    this.#throws.delete(check);
    this.#throws.set(check, { thrown, report });
    const [oldest = ''] = this.#throws.keys();
    if (this.#throws.size > KEPT_THROWS) this.#throws.delete(oldest);
  }
}

const SEE_MORE = 'Set CHECKMUST_VERBOSE=1 to see more.';
