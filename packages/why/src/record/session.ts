// What runs in a test's process. A runner's hooks tell it where tests begin and end. It passes that on
// to the command, and in a traced run it steers the recorder and saves what that has recorded.
import { setImmediate, setInterval } from 'node:timers';
import { currentSettings } from '../../../runtime/src/scope/current-settings.js';
import type { State } from '../../../runtime/src/scope/state.js';
import type { Configuration } from '../../../runtime/src/model/settings.js';
import { ENTER } from '../protocol/probes.js';
import {
  type Hits,
  keyOfTest,
  type Plan,
  RunFolder,
  type TestId,
  testNumbering,
  timeLimitOf,
} from '../protocol/run.js';
import { assemble } from './assemble.js';
import { interruptAfter } from './interrupt.js';
import { Log, SETUP_LIMITS, TEST_LIMITS } from './log.js';
import { Recorder } from './recorder.js';

// Taken now, since a test may fake the clock.
const nanoseconds = process.hrtime.bigint.bind(process.hrtime);
const [soon, repeatedly] = [setImmediate, setInterval];
const now = (): number => Number(nanoseconds()) / 1e6;

const CLOCK_INTERVAL = 200;
/** The milliseconds for which a test is traced that is known not to end. */
const ENDLESS_TRACE = 3000;
/** A failure outside any test has no end that we hear of, so each uncaught error saves the trace. */
const MOST_SAVES = 10;

/** One for the process, so that events which have to wait stay in order. */
export const folder = new RunFolder();

export class Session {
  readonly #plan: Plan = folder.plan;
  readonly #number = testNumbering();
  /** By the runner's own object for a test, which stays the same when the test is retried. */
  readonly #ids = new WeakMap<object, TestId>();
  readonly #recorder: Recorder | undefined;
  readonly #setupLog = new Log('setup', SETUP_LIMITS);
  readonly #testLog = new Log('test', TEST_LIMITS);
  /** A subtest comes after its parent. */
  readonly #running = new Set<TestId>();
  #file: TestId | undefined;
  #clock: NodeJS.Timeout | undefined;
  /** Saves the trace, where that has failed because a test had replaced the file system. */
  #unsaved: (() => void) | undefined;
  #lastNews = now();
  #stage: 'before' | 'tracing' | 'after' = 'before';
  #saves = 0;
  #isCheckPending = false;

  /** `realm` is the global object of the code under test. */
  constructor(private readonly realm: typeof globalThis) {
    if (!this.#plan.trace) return;
    const labels = new Map<unknown, string>([
      [realm, '[globalThis]'],
      [realm.process, '[process]'],
      [realm.process.env, '[environment]'],
    ]);
    this.#recorder = new Recorder(labels, {
      onPulse: () => this.#checkClock(),
      onRootCall: () => this.#checkForUncaughtSoon(),
    });
    // Not enumerable, since Mocha's `--check-leaks` lists the globals.
    Object.defineProperty(realm, ENTER, { value: this.#recorder.enter, configurable: true });
  }

  /** Mocha loads all its files before it runs any, and names none: its `file` is empty. */
  startFile(file: string): void {
    const target = this.#plan.trace?.target;
    this.#file = { file, titles: [], ordinal: 0 };
    folder.emit({ is: 'start', test: this.#file });
    if (!this.#recorder || !target) return;
    this.#clock = repeatedly(() => this.#checkClock(), CLOCK_INTERVAL).unref();
    if (file !== '' && file !== target.file) return;
    this.#recorder.log = target.ordinal === 0 ? this.#testLog : this.#setupLog;
    if (target.ordinal === 0) this.#stage = 'tracing';
  }

  endFile(): void {
    this.#clock?.close();
    if (this.#stage === 'tracing') this.#abandon();
    this.#unsaved?.();
    if (this.#file) folder.emit({ is: 'end', test: this.#file, failed: false, hits: {} });
    this.#file = undefined;
  }

  noteUncaught(): void {
    const isOutsideTests = this.#plan.trace?.target.ordinal === 0;
    if (isOutsideTests && this.#stage === 'tracing' && this.#saves < MOST_SAVES) this.#save();
  }

  idOf(test: object, file: string, titles: string[]): TestId {
    if (!this.#ids.has(test)) this.#ids.set(test, this.#number(file, titles));
    return this.#ids.get(test) as TestId;
  }

  startTest(test: TestId): void {
    folder.emit({ is: 'start', test });
    this.#running.add(test);
    this.#lastNews = now();
    const recorder = this.#recorder;
    if (!recorder) return;
    if (this.#stage === 'tracing') {
      if (this.#isOfSuite) recorder.log = undefined;
      return;
    }
    if (this.#stage === 'after' && this.#isEndless(test)) folder.emit({ is: 'stop', test });
    recorder.takeHits();
    recorder.forgetCalls();
    if (this.#stage === 'before' && this.#isTarget(test)) {
      this.#stage = 'tracing';
      if (this.#isEndless(test))
        interruptAfter(this.#limitOf(test), () => recorder.isBusy || this.#checkClock());
    }
    // What a test does before its subtests is their set-up.
    const isSetup = this.#stage === 'before' && this.#isParentOfTarget(test);
    recorder.log = this.#stage === 'tracing' ? this.#testLog : isSetup ? this.#setupLog : undefined;
  }

  endTest(test: TestId, failed: boolean): void {
    if (!this.#running.delete(test)) return;
    const recorder = this.#recorder;
    const endsTrace = this.#stage === 'tracing' && this.#isTarget(test);
    const hits = this.#stage === 'tracing' && !endsTrace ? undefined : recorder?.takeHits();
    folder.emit({ is: 'end', test, failed, hits: hits ?? {} });
    if (endsTrace) {
      this.#save(hits);
      this.#stage = 'after';
    }
    if (recorder && this.#stage !== 'tracing') {
      const isSetup = this.#stage === 'before' && test.file === this.#plan.trace?.target.file;
      recorder.log = isSetup ? this.#setupLog : undefined;
    }
    if (recorder && this.#stage === 'tracing' && this.#running.size === 0)
      recorder.log = this.#testLog;
    this.#lastNews = now();
  }

  /** Whether a suite has failed, in its body or a hook, of which its file's tests would say nothing. */
  get #isOfSuite(): boolean {
    const target = this.#plan.trace?.target;
    return target?.ordinal === 0 && target.titles.length > 0;
  }

  #isTarget(test: TestId): boolean {
    const target = this.#plan.trace?.target;
    return !!target && keyOfTest(test) === keyOfTest(target);
  }

  #isParentOfTarget({ file, titles }: TestId): boolean {
    const target = this.#plan.trace?.target;
    return (
      file === target?.file && target.titles.join(' > ').startsWith(`${titles.join(' > ')} > `)
    );
  }

  #isEndless(test: TestId): boolean {
    const endless = this.#plan.trace?.endless;
    return !!endless && keyOfTest(test) === keyOfTest(endless);
  }

  #limitOf(test: TestId): number {
    const limit = timeLimitOf(test, this.#plan);
    return test.ordinal > 0 && this.#isEndless(test) ? Math.min(limit, ENDLESS_TRACE) : limit;
  }

  #checkClock(): void {
    const test = [...this.#running].at(-1) ?? this.#file;
    if (!test || now() - this.#lastNews < this.#limitOf(test)) return;
    this.#lastNews = Infinity;
    if (this.#stage === 'tracing') this.#abandon();
    folder.emit({ is: 'stop', test });
  }

  /** Ends the trace of what has not ended by itself. */
  #abandon(): void {
    const [recorder, test] = [this.#recorder as Recorder, this.#plan.trace?.target as TestId];
    const hits = recorder.takeHits();
    folder.emit({ is: 'abandon', test, hits });
    this.#save(hits);
    this.#stage = 'after';
    recorder.log = undefined;
  }

  #checkForUncaughtSoon(): void {
    const recorder = this.#recorder as Recorder;
    if (this.#plan.trace?.target.ordinal !== 0 || this.#isCheckPending) return;
    this.#isCheckPending = true;
    soon(() => {
      this.#isCheckPending = false;
      // A module that throws stays the current call.
      const hasThrown = recorder.hasUncaught || recorder.current;
      recorder.hasUncaught = false;
      recorder.current = undefined;
      if (hasThrown) this.noteUncaught();
    });
  }

  #save(hits: Hits = {}): void {
    const recorder = this.#recorder as Recorder;
    this.#saves++;
    const waiting = [...recorder.waiting];
    const save = (): void => {
      const recording = assemble({
        logs: [this.#setupLog, this.#testLog],
        waiting,
        fileKeys: Object.keys(hits),
        readTable: (key) => folder.readTable(key),
        failures: this.#plan.trace?.failures ?? [],
        settings: currentSettings({ redact: this.#configuredRedact() }),
      });
      folder.writeRecording(recording);
      this.#unsaved = undefined;
    };
    this.#unsaved = () => recorder.unobserved(save);
    try {
      this.#unsaved();
    } catch {
      // It is tried once more at the end of the file, where an error is let through.
    }
  }

  /** Jest gives the tests a realm of their own, which has its own copy of the runtime's state. */
  #configuredRedact(): Configuration['redact'] {
    const state = Reflect.get(this.realm, Symbol.for('checkmust.state.1')) as State | undefined;
    return state?.configurations.findLast(({ redact }) => redact !== undefined)?.redact;
  }
}
