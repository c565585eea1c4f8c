import type { Key, Pattern, Place, Reason } from './place.js';
import type { Rules } from './rules.js';

export type List = ArrayLike<unknown>;

/** A longer array may well be all holes, and is walked by its keys. */
export const HUGE = 10_000_000;

/** A comparison under way, as the code for each way of holding values sees it. */
export interface Walk {
  readonly rules: Rules;
  /** Runs none of the user's code, and takes what it cannot see for equal. */
  readonly passive: boolean;
  /** Passive, and in a hurry: it serves only to align two lists. */
  readonly isGlance: boolean;
  /** Whether it records differences and goes on, as opposed to stopping at the first. */
  readonly recording: boolean;
  /** The differences so far. */
  readonly count: number;
  /** Counts work, in objects entered and parts compared. */
  steps: number;
  /** The work that its glances have done. */
  readonly glanceSteps: number;
  /** Objects whose getters were read far from the root. */
  deepViews: number;

  /** Compares the parts that `key` leads to. Either may be `ABSENT`. */
  visit(got: unknown, want: unknown, parent: Place | undefined, key: Key | undefined): boolean;
  /** Compares the objects of `place` as `equal` does, though the walk is that of `like`. */
  visitExactly(place: Place): boolean;
  /** Whether two values are equal, with nothing recorded. */
  trial(got: unknown, want: unknown, parent?: Place, key?: Key): boolean;
  /** Whether two values look equal. It serves only the diff, so it runs no user code. */
  glance(got: unknown, want: unknown, parent: Place, key: Key): boolean;
  /** For a pair in which one side is a matcher. */
  match(got: unknown, want: unknown, parent: Place | undefined, key: Key | undefined): boolean;

  /** Records a difference. */
  differ(
    got: unknown,
    want: unknown,
    parent: Place | undefined,
    key: Key | undefined,
    reason?: Reason,
  ): false;
  /** Records that the two objects of `place` differ as wholes. */
  reject(place: Place, reason?: Reason): false;
  /** A getter or a proxy threw. That is a difference, unless the part is ignored. */
  unreadable(error: unknown, parent: Place | undefined, key: Key | undefined): boolean;
  /** Withdraws the differences after the first `count`, for a better account of them. */
  withdraw(count: number): void;
  /** A passive walk passes over a part, which its findings then own up to. */
  assumeEqual(): true;

  /**
   * Runs a user's callback. Its error reaches the caller, or `!` would turn a bug into a pass, unless
   * a difference is already known: the walk went on only for the diff.
   */
  ask(name: string, callback: () => unknown): unknown;
  abort(cause: string): never;
  /** Ends the walk with a usage error. */
  misuse(message: string): never;
  /** Takes a step, and tells whether a glance has used up its steps. */
  hasSeenEnough(): boolean;
  patternsAt(parent: Place | undefined, key: Key | undefined): readonly Pattern[] | undefined;
  isIgnored(parent: Place | undefined, key: Key | undefined): boolean;
}
