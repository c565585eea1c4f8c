// Given to Mocha twice: to `--require`, so that it sees the files load, and as the reporter.
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { MOCHA_ENTRY, type TestId } from '../protocol/run.js';
import { folder, Session } from '../record/session.js';
import { errorText } from '../protocol/error-text.js';
import { registerForRun } from './register.js';

interface Runnable {
  type: 'test' | 'hook';
  title: string;
  file?: string;
  parent?: { file?: string };
  ctx?: { currentTest?: Runnable };
  titlePath(): string[];
  isFailed(): boolean;
}

interface Runner {
  on(event: string, listener: (runnable: Runnable, error: unknown) => void): void;
}

interface Mocha {
  reporters: { Base: { generateDiff(actual: string, expected: string): string } };
}

const session = new Session(globalThis);
registerForRun();
session.startFile('');
// An error while a file loads ends the process before any reporter is made.
process.on('exit', () => session.endFile());

export default class {
  /** A test that is retried runs as a clone, which comes right after it. */
  #retried: TestId | undefined;
  #running: { test: Runnable; id: TestId } | undefined;

  constructor(runner: Runner) {
    runner.on('test', (test) => {
      const id = this.#retried ?? session.idOf(test, fileOf(test), test.titlePath());
      [this.#running, this.#retried] = [{ test, id }, undefined];
      session.startTest(id);
    });
    runner.on('retry', () => {
      this.#retried = this.#running?.id;
      this.#end(true);
    });
    runner.on('fail', (runnable, error) => this.#fail(runnable, error));
    runner.on('test end', (test) => this.#end(test.isFailed()));
    runner.on('end', () => session.endFile());
  }

  #end(failed: boolean): void {
    if (this.#running) session.endTest(this.#running.id, failed);
    this.#running = undefined;
  }

  #fail(runnable: Runnable, error: unknown): void {
    const running = this.#running;
    const isHook = runnable.type === 'hook';
    const isOfTest = running && running.test === (isHook ? runnable.ctx?.currentTest : runnable);
    const test = isOfTest
      ? running.id
      : { file: fileOf(runnable), titles: runnable.titlePath(), ordinal: 0 };
    const text = errorText(error);
    const { actual, expected } = text;
    const isLong = actual?.includes('\n') && expected !== undefined;
    const diff = isLong
      ? mocha().reporters.Base.generateDiff(`${actual}\n`, `${expected}\n`)
      : undefined;
    folder.emit({ is: 'failure', test, errors: [{ ...text, diff: diff?.replace(/^ {6}/gm, '') }] });
    // After a `beforeEach` has failed, Mocha says no more of its test.
    if (isHook && isOfTest) this.#end(true);
  }
}

function fileOf({ file, parent, ctx }: Runnable): string {
  const path = resolve(file ?? parent?.file ?? ctx?.currentTest?.file ?? '');
  return basename(path) === MOCHA_ENTRY ? (folder.plan.only ?? path) : path;
}

function mocha(): Mocha {
  return createRequire(resolve('package.json'))('mocha') as Mocha;
}
