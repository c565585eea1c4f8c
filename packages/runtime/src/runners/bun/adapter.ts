// The adapter for `bun test`. One `aroundEach` puts each try, with its hooks, in a scope, however the
// test got its `test` function, and `expect.soft` takes the failures.
import { runInScope } from '../../scope/scope.js';
import { state } from '../../scope/state.js';
import { remark } from '../error-text.js';
import { firstFrame } from '../first-frame.js';
import { LiveAttempt } from '../live-attempt.js';
import { announceSkip, testFile } from '../process.js';
import { soleTestScope } from '../test-attempt.js';

interface Context {
  task: { name: string; file: { filepath: string }; result: { state: string; errors?: unknown[] } };
  expect: { soft(error: unknown): { __checkmust(): void } };
  skip(reason: string): never;
  onTestFailed(listener: () => void): void;
}

/** What we use of `bun:test`. */
export interface BunTest {
  aroundEach(hook: (...args: [run: () => Promise<void>, Context]) => Promise<void>): void;
  afterAll(hook: () => Promise<void> | undefined): void;
  expect: { extend(matchers: Record<string, (received: unknown) => never>): void };
}

const STRAY = 'A check failed outside its test, or in a skipped one. See above.';

/** Failures that belong to no running test, and that Bun has not yet been told of. */
let strays = 0;

export function adoptBunTests(bun: BunTest): void {
  state.findTestScope = soleTestScope;
  // What a soft matcher throws is recorded as it is.
  bun.expect.extend({
    __checkmust(error) {
      throw error;
    },
  });
  // Bun reads a named second parameter as a list of fixtures.
  bun.aroundEach((...args) => runAttempt(...args));
  bun.afterAll(() => {
    const count = strays;
    strays = 0;
    return count > 0 ? Promise.reject(withoutFrames(remark(STRAY))) : undefined;
  });
}

async function runAttempt(run: () => Promise<void>, context: Context): Promise<void> {
  const { task } = context;
  const report = (error: unknown): void =>
    context.expect.soft(isRemark(error) ? withoutFrames(error) : error).__checkmust();
  const ofEarlierAttempts = task.result.errors?.length ?? 0;
  const additions: Error[] = [];
  const attempt: LiveAttempt = new LiveAttempt({
    name: task.name,
    file: testFile(task.file.filepath),
    // Bun does not say whether it was given `-u`.
    updating: false,
    diffStyle: 'jest',
    printsProperties: true,
    caught: () => task.result.errors?.slice(ofEarlierAttempts) ?? [],
    withAddition: (error, text) => void additions.push(additionTo(error, text)),
    report,
    failRun,
    skip(reason) {
      // Bun forgets the failures of a test that it skips.
      if (task.result.state === 'fail' || attempt.hasFailedCheck) {
        throw remark(`The rest of the test is skipped: ${reason}`);
      }
      announceSkip(reason);
      return context.skip(reason);
    },
  });
  const end = (failed: boolean): void => {
    // Bun has no step between a test and its hooks.
    attempt.explain('after clean-up');
    const errors = attempt.end(failed);
    [...additions, ...errors].forEach(report);
  };
  // An error that came any later would fail a `test.failing`.
  context.onTestFailed(() => end(true));
  await runInScope(attempt.scope, run);
  if (attempt.ended) return;
  if (task.result.state === 'skip' && attempt.hasFailedCheck) strays++;
  end(false);
}

/** Bun has printed the error itself by now. */
function additionTo(error: Error, text: string): Error {
  const frame = firstFrame(error);
  const place = frame ? `at ${frame.relative}:${frame.line}` : 'above';
  return remark(`About the failure ${place}:\n\n${text}\n`);
}

function isRemark(error: unknown): error is Error {
  return error instanceof Error && error.name === 'checkmust';
}

/** Bun looks past a `stack` that has no frames, and would quote the code of ours that made the error. */
function withoutFrames({ name, message }: Error): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const error = new Error(message);
  Error.stackTraceLimit = limit;
  return Object.defineProperty(error, 'name', { value: name });
}

function failRun(error: Error): void {
  console.error(isRemark(error) ? withoutFrames(error) : error);
  strays++;
}
