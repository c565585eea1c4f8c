import type { Entry } from '../base/entry.js';
import type { FailedCheck } from './failure.js';
import type { Printer } from './printer.js';
import type { Configuration, DiffStyle } from './settings.js';

/** Something that code runs inside of: a test, a pack, a table row, a `collect`. */
export interface Scope {
  parent?: Scope | undefined;
  /** Joins the path in a report's first line. */
  name?: string;
  /** Gives a line of context for a report, such as the row of a table. */
  describe?: (printer: Printer) => string;
  configuration?: Configuration;
  /** Set on the scope that a runner's adapter makes for each try of a test. */
  test?: RunningTest;
  /**
   * Offered each failed soft check, innermost scope first; returns whether it took it. The error is
   * built on demand, so that a failure which is only counted costs little.
   */
  take?: (error: () => FailedCheck) => boolean;
  /** Told that a condition threw `error`, with a report of the values reached before the throw. */
  threw?: (error: unknown, report: () => string) => void;
}

/** What upgraded assertions have to add to their errors, if those come to fail the test. */
export interface Additions {
  /** What the runner has caught in this try, oldest first. */
  caught(): unknown[];
  add(error: unknown, text: string | undefined): void;
  /** For an error that is still to come. `textFor` gives `undefined` for one that is not its own. */
  addLater(textFor: (error: unknown) => string | undefined): void;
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
  /** Missing in the adapters of the first release, which may be loaded beside this runtime. */
  additions?: Additions;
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
