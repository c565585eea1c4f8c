/** The steps of an `ignore` path. `null` is the wildcard. */
export type Pattern = readonly (string | null)[];

/** Stands for the side that lacks a property, an element or an entry. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

/** A step from a value to one of its parts. A number is an index. */
export type Key =
  | string
  | number
  | symbol
  /** A Map's entry. */
  | { entry: unknown }
  /** An element whose position does not count, with its index where it has one. */
  | { member: number | undefined }
  /** What a method returned. One that is aside shows the same object again, and `ignore` paths skip it. */
  | { call: string; isAside?: true };

/** Two objects under comparison, and the way to them. */
export interface Place {
  parent: Place | undefined;
  /** The nearest ancestor that is too close to the root to be remembered. */
  shallow: Place | undefined;
  /** `undefined` at the root. */
  key: Key | undefined;
  got: object;
  want: object;
  depth: number;
  /** What is left of the `ignore` paths that lead through here. */
  patterns: readonly Pattern[] | undefined;
  /** How many of its parts were equal. */
  equal: number;
}

/** Why two values differ, where printing them would not say it. */
export type Reason =
  | 'class'
  | 'identity'
  | 'equals'
  | 'compare'
  | 'bytes'
  | 'order'
  | 'unreadable'
  /** They look alike, but nothing shows this private state of theirs. */
  | { unseen: string };

/** One difference, with the values as they were read. */
export interface Difference {
  parent: Place | undefined;
  key: Key | undefined;
  /** For the reason `unreadable`, the error. */
  got: unknown;
  want: unknown;
  reason: Reason | undefined;
}

/** What a comparison found. It keeps the first differences and counts them all. */
export interface Findings {
  differences: Difference[];
  count: number;
  /** `false` where it passed over a part, which may differ too. */
  isComplete: boolean;
}
