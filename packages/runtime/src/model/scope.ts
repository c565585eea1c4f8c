import type { Entry } from '../base/entry.js';
import type { FailedCheck } from './failure.js';
import type { Printer } from './printer.js';
import type { Profile } from './profile.js';
import type { Causes, Configuration, DiffStyle } from './settings.js';

/** Something that code runs inside of: a test, a pack, a table row, a `collect`. */
export interface Scope {
  parent?: Scope | undefined;
  /** Joins the path in a report's first line. */
  name?: string;
  /** Gives a line of context for a report, such as the row of a table. See `compatible-printer.ts`. */
  describe?: (printer: Printer) => string;
  configuration?: Configuration;
  /** Set on the scope that a runner's adapter makes for each try of a test. */
  test?: RunningTest;
  /**
   * Offered each failed soft check, innermost scope first; returns whether it took it. The error is
   * built on demand, so that a failure which is only counted costs little.
   */
  take?: (error: () => FailedCheck) => boolean;
  /** How earlier releases tell that a condition threw `error`. This one uses the test's log. */
  threw?: (error: unknown, report: () => string) => void;
}

/** Where compiled code tells a test of errors that may come to fail it. */
export interface ThrowLog {
  /** `error` has left an upgraded assertion, or the condition of a check. */
  threw(error: unknown, site: string, slots: unknown[]): void;
  beforeSoft(): void;
  afterSoft(site: string, slots: unknown[]): void;
  /** An assertion has handed on its promise. */
  mayReject(site: string, slots: unknown[]): void;
  /** A function that should throw has returned. Missing in the adapters of earlier releases. */
  returned?(site: string, value: unknown): void;
}

/** One entry of that log. */
export interface NotedThrow {
  /** For the way `returned`, the only slot has what the function returned. */
  way: 'thrown' | 'soft' | 'later' | 'returned';
  /** Unknown for the ways `later` and `returned`. */
  error: unknown;
  /** The error's `actual`, which Vitest goes on to replace with text. */
  actual?: unknown;
  site: string;
  /** Missing if some have been collected. */
  slots?: unknown[];
  /** What an earlier release gives in place of a site and slots. */
  report?: () => string;
  scope: Scope | undefined;
}

/** What a test knows once the runner has one of its errors. */
export interface FailedTest {
  /** Oldest first. */
  throws: NotedThrow[];
  /** The latest message of each upgraded assertion that has thrown, by its site. */
  failedAssertions: ReadonlyMap<string, string>;
  /** All that the runner has caught, oldest first. */
  caught: unknown[];
  /** Its name is the test's title. */
  scope: Scope;
  /** Whether the runner quotes the source around the line of an error. */
  printsCodeFrame: boolean;
  /** Whether it prints an error's own properties. */
  printsProperties: boolean;
  /** When the text is being written. A soft assertion fails its test `at once`. */
  moment: 'at once' | 'before clean-up' | 'after clean-up';
  /** Whether stacks have the lines of the source, and not those of compiled code. */
  hasSourceLines: boolean;
}

export interface ErrorExplanation {
  /** Follows the error's own message. */
  addition?: string;
  /** Each is shown by itself, after the error. */
  remarks: string[];
}

/** The profile of reports in a test. */
export interface TestProfile extends Profile {
  causes: Causes;
  /** Reads what `explainError` cannot wait for, such as a response's body. It never rejects. */
  prepare(errors: unknown[], test: FailedTest): Promise<void> | undefined;
  explainError(error: unknown, test: FailedTest): ErrorExplanation;
}

/** What the rest of the runtime may ask of a test, whichever runner runs it. */
export interface RunningTest {
  /** The test's file: as the stack has it, and relative to the project. */
  file: { path: string; relative: string } | undefined;
  /** Whether the runner was asked to update its snapshots. */
  updating: boolean;
  /** How the runner's own diffs look, where ours would mean the opposite. */
  diffStyle?: DiffStyle | undefined;
  /** Whether the test, with its `afterEach` hooks, is over. */
  ended: boolean;
  /** The test that this one is a subtest of. */
  parent: RunningTest | undefined;
  /** Missing, like `profile`, in the adapters of earlier releases. */
  throwLog?: ThrowLog;
  /** Loads the test profile. `undefined` where that cannot be done at once. */
  profile?(): TestProfile | undefined;
  /** Names the line of the test that led to the running call of `entry`. */
  calledFrom(entry: Entry): string | undefined;
  /** Skips the rest of the test. */
  skip(reason: string): never;
  /**
   * Runs `cleanUp` when the test ends, last added first, also on failure. Text that it returns is
   * added to the output of a failed test.
   */
  onEnd(cleanUp: (failed: boolean) => string | void): void;
}

/** The part of `AsyncLocalStorage` that scopes need. */
export interface ScopeStorage {
  getStore(): Scope | undefined;
  run<Result>(scope: Scope, fn: () => Result): Result;
}
