import { expect, type RunnerTestCase } from 'vitest';
import type { RunningTest } from '../../runtime/src/model/scope.js';
import { amend } from '../../runtime/src/runners/amend.js';
import { TestAttempt } from '../../runtime/src/runners/test-attempt.js';

type Result = NonNullable<RunnerTestCase['result']> & { pending?: boolean };
type ReportedError = NonNullable<Result['errors']>[number];

/**
 * What we have to say about an error. Vitest gives the last error to the condition of `retry`, so
 * all of this is held back until the test's last try is over.
 */
const additions = new WeakMap<object, string>();
const remarksAfter = new WeakMap<object, ReportedError[]>();

export function showHeldBack({ result }: RunnerTestCase): void {
  for (const error of result?.errors ?? []) {
    const addition = additions.get(error);
    if (addition) amend(error, addition);
  }
  // Vitest 5 also lists the errors of each attempt, and prints those.
  const { attempts = [] } = (result ?? {}) as { attempts?: Pick<Result, 'errors'>[] };
  for (const list of [result, ...attempts]) {
    if (list?.errors)
      list.errors = list.errors.flatMap((error) => [error, ...(remarksAfter.get(error) ?? [])]);
  }
}

/** One try of a Vitest test. */
export class VitestTest {
  readonly task: RunnerTestCase;
  readonly attempt: TestAttempt;
  /** Checks that ran. Vitest is told once, since telling it costs as much as a hundred checks. */
  checks = 0;
  /** How many of our own `onTestFailed` callbacks have run. */
  failureCallbacks = 0;
  /** What the transform says of the test's checks, once its body has begun. */
  description: string | undefined;

  readonly #result: Result;
  /** The errors of earlier tries, which Vitest keeps in the same list. */
  readonly #earlier: ReportedError[];
  readonly #added = new WeakSet<ReportedError>();

  constructor(task: RunnerTestCase, facts: Pick<RunningTest, 'file' | 'updating'>) {
    this.task = task;
    this.#result = task.result as Result;
    this.#earlier = [...(this.#result.errors ?? [])];
    this.attempt = new TestAttempt({
      ...facts,
      name: task.name,
      diffStyle: 'jest',
      expectsFailure: task.fails,
      caught: () => this.#caught(),
      withAddition: (error, text) => void additions.set(error, text),
      skip: (reason) => task.context.skip(reason),
      failRun: (error) => failRun(task.file, error),
    });
  }

  /** Ends the try. `judge` may add errors to it. */
  end(judge: (passed: boolean) => Error[]): void {
    const errors = this.attempt.end();
    this.#publish([...errors, ...judge(errors.length === 0 && this.#result.state === 'pass')]);
  }

  /** Adds the checks that ran to Vitest's count of assertions. */
  countChecks(): void {
    if (this.checks === 0) return;
    const context = this.task.context;
    (context._local ? context.expect : expect).getState().assertionCalls += this.checks;
    this.checks = 0;
  }

  publishSoFar(): void {
    this.#publish(this.attempt.errors());
  }

  #caught(): ReportedError[] {
    const errors = this.#result.errors?.slice(this.#earlier.length) ?? [];
    return errors.filter((error) => !this.#added.has(error));
  }

  #publish(errors: unknown[]): void {
    const caught = new Set<unknown>(this.#caught());
    if (errors.every((error) => caught.has(error))) return;
    const reported: ReportedError[] = [];
    for (const error of errors) {
      const copy = caught.has(error) ? (error as ReportedError) : plain(error);
      const previous = reported.at(-1);
      if (previous && copy.name === 'checkmust') {
        remarksAfter.get(previous)?.push(copy);
        continue;
      }
      if (!caught.has(error)) this.#added.add(copy);
      remarksAfter.set(copy, []);
      reported.push(copy);
    }
    this.#result.errors = [...this.#earlier, ...reported];
    this.#result.state = 'fail';
    // A skip would erase the errors.
    this.#result.pending = false;
  }
}

function failRun(file: RunnerTestCase['file'], error: Error): void {
  // Vitest has had the file's result by now, but still listens for unhandled rejections.
  if (file.result?.duration !== undefined) void Promise.reject(error);
  else failFile(file, error);
}

/** Fails the file and none of its tests. */
export function failFile(file: RunnerTestCase['file'], error: Error): void {
  const result = (file.result ??= { state: 'fail' });
  result.state = 'fail';
  (result.errors ??= []).push(plain(error));
}

/** Errors travel to the reporter as plain data. */
function plain(error: unknown): ReportedError {
  const { name, message = String(error), stack, actual, expected } = Object(error) as ReportedError;
  // Editors show these side by side. Vitest prints a diff only for an error that has one.
  const sides = typeof actual === 'string' && typeof expected === 'string' && { actual, expected };
  return { name, message, stack, ...sides };
}
