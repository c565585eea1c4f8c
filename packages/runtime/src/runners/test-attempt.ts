// One try of one test, whichever runner runs it. An adapter describes the test as a `RunnerTest`,
// runs its hooks and body in the try's scope, and gives the runner the errors that come back.
import type { Entry } from '../base/entry.js';
import { isObject } from '../base/realms.js';
import { orUndefined } from '../base/reflect.js';
import { isThenable } from '../base/thenable.js';
import type { CheckError } from '../check/check-error.js';
import { judgeReturned } from '../check/returned.js';
import { suspectCondition } from '../check/suspect.js';
import type {
  ErrorExplanation,
  FailedTest,
  RunningTest,
  Scope,
  TestProfile,
} from '../model/scope.js';
import { TEXT } from '../report/profiles.js';
import { currentSettings } from '../scope/current-settings.js';
import { state } from '../scope/state.js';
import { amendedCopy } from './amend.js';
import { calledFrom } from './caller.js';
import { remark, tidyStack, withoutFalseFrames } from './error-text.js';
import { type Callable, piped } from './frameless.js';
import { loadTestProfile, testProfile } from './load-profile.js';
import { AttemptThrowLog } from './throw-log.js';

/** What an adapter knows of a test. */
export interface RunnerTest extends Pick<RunningTest, 'file' | 'updating' | 'diffStyle'> {
  name: string;
  parent?: RunningTest | undefined;
  /** What the runner itself has caught in this try, oldest first. */
  caught(): unknown[];
  /** Its errors will not be shown, so nothing is written about them. */
  expectsFailure?: boolean | undefined;
  /** The runner prints an error's own properties. */
  printsProperties?: true;
  /** The runner follows a mere thenable a tick late, which would cost a stack its `async` frames. */
  needsPromise?: true;
  /** Returns the error to show in place of a caught one. Default: a copy, with the text added. */
  withAddition?: (error: Error, text: string) => unknown;
  /** Fails the run without blaming any test. */
  failRun(error: Error): void;
  /** The runner's own way to stop and skip. Without one, the adapter reads `TestAttempt.skipped`. */
  skip?(reason: string): never;
}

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
  readonly throwLog: AttemptThrowLog;
  readonly parent: RunningTest | undefined;
  readonly scope: Scope;
  ended = false;
  /** Why the test is skipped, and what was thrown to stop it. */
  skipped: { reason: string; signal: Error } | undefined;

  readonly #test: RunnerTest;
  /** Each failed check, with the number of errors that the runner had caught before it. */
  #failures: { error: CheckError; after: number }[] = [];
  #unshown = 0;
  /** What has been written about each error that the runner caught. */
  readonly #explanations = new Map<unknown, ErrorExplanation>();
  /** The errors to show for each of those. */
  readonly #shown = new Map<unknown, unknown[]>();
  readonly #cleanUps: Parameters<RunningTest['onEnd']>[0][] = [];

  constructor(test: RunnerTest) {
    this.#test = test;
    this.file = test.file;
    this.updating = test.updating;
    this.diffStyle = test.diffStyle;
    this.throwLog = new AttemptThrowLog(
      () => test.caught(),
      (error) => this.explain('at once', [error]),
    );
    this.parent = test.parent;
    this.scope = {
      parent: undefined,
      name: test.name,
      test: this,
      take: (error) => this.#take(error),
      threw: (thrown, report) => this.throwLog.threwWithReport(thrown, report),
    };
    running.add(this);
    state.suspect = suspectCondition;
  }

  /**
   * The call of the test's function `fn`, for a runner that has no step between the body and the
   * hooks. It fails the try if it returns a predicate's `false`, and explains its own rejection.
   */
  body(fn: Callable, call: () => unknown): () => unknown {
    return piped(call, (result) => {
      // The runner hears of a rejection through `result`.
      judgeReturned(fn, result, (error) => this.#take(() => error), TEXT)?.catch(() => undefined);
      if (!isThenable(result)) return result;
      const explainThen = (goOn: (error: unknown) => unknown) => (error: unknown) =>
        this.explainSoon('before clean-up', [error])?.then(() => goOn(error)) ?? goOn(error);
      if (this.#test.needsPromise) return Promise.resolve(result).catch(explainThen(rethrow));
      // A promise of ours would put a tick between a test and its runner.
      const then = (resolve: () => void, reject: (error: unknown) => void): unknown =>
        result.then(resolve, explainThen(reject));
      return { then };
    });
  }

  profile(): TestProfile | undefined {
    return testProfile();
  }

  /**
   * Writes what there is to say about the errors that have failed the try. An adapter calls it, or
   * better `explainSoon`, before the clean-up hooks can change what the test's values hold.
   */
  explain(moment: FailedTest['moment'] = 'before clean-up', errors = this.#test.caught()): void {
    const failed = this.#failedTest(moment, errors);
    if (failed) this.#write(errors, failed);
  }

  /**
   * The same, where the runner can wait. It returns a promise only if there is something to wait
   * for, since even a tick would change the order in which concurrent tests end.
   */
  explainSoon(
    moment: FailedTest['moment'] = 'before clean-up',
    errors = this.#test.caught(),
  ): Promise<void> | undefined {
    // Read now: where the runner has only a copy of an error, nothing else keeps its note alive.
    const failed = this.#failedTest(moment, errors);
    if (!failed) return undefined;
    const write = (): undefined => void this.#write(errors, failed);
    const prepareThenWrite = (): Promise<void> | undefined =>
      orUndefined(() => testProfile()?.prepare(errors, failed))?.then(write) ?? write();
    return testProfile() ? prepareThenWrite() : loadTestProfile().then(prepareThenWrite);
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
    this.explain();
    const checksAfter = (count: number): CheckError[] =>
      this.#failures.filter(({ after }) => after === count).map(({ error }) => error);
    const errors: unknown[] = checksAfter(0);
    for (const [index, error] of caught.entries()) {
      if (!this.skipped || error !== this.skipped.signal) errors.push(...this.#show(error));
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
    this.throwLog.clear();
    this.#explanations.clear();
    this.#shown.clear();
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

  /** `undefined` where there is nothing to explain, so that the profile is not loaded in vain. */
  #failedTest(moment: FailedTest['moment'], errors: unknown[]): FailedTest | undefined {
    const { expectsFailure, printsProperties = false } = this.#test;
    if (expectsFailure || errors.every((error) => this.#explanations.has(error))) return undefined;
    const throws = this.throwLog.read();
    const { failedAssertions } = this.throwLog;
    const hasProperties = (error: unknown): boolean =>
      !!state.hasUpgrades && isObject(error) && !!orUndefined(() => Object.keys(error).length);
    if (throws.length + failedAssertions.size === 0 && !errors.some(hasProperties))
      return undefined;
    return {
      throws,
      failedAssertions,
      // Mocha has only the error of its latest test or hook.
      caught: [...new Set([...this.#explanations.keys(), ...this.#test.caught(), ...errors])],
      scope: this.scope,
      // The runners that have taken over Jest's diffs have its code frames too.
      printsCodeFrame: this.diffStyle === 'jest',
      printsProperties,
      moment,
      hasSourceLines: !!this.file,
    };
  }

  #write(errors: unknown[], failed: FailedTest): void {
    const profile = testProfile();
    if (!profile) return;
    for (const error of errors.filter((one) => !this.#explanations.has(one))) {
      // The error itself matters more.
      const explanation = orUndefined(() => profile.explainError(error, failed));
      this.#explanations.set(error, explanation ?? { remarks: [] });
    }
  }

  #show(error: unknown): unknown[] {
    const explanation = this.#explanations.get(error);
    if (!explanation) return [error];
    const { addition, remarks } = explanation;
    const { withAddition = amendedCopy } = this.#test;
    const add = (text: string): unknown => withAddition(error as Error, withoutFalseFrames(text));
    // What was thrown may be no object.
    const shown = this.#shown.get(error) ?? [
      (addition && isObject(error) && orUndefined(() => add(addition))) || error,
      ...remarks.map(remark),
    ];
    this.#shown.set(error, shown);
    return shown;
  }
}

function rethrow(error: unknown): never {
  throw error;
}

const SEE_MORE = 'Set CHECKMUST_VERBOSE=1 to see more.';
