/** One part of a condition, and how its value printed at the moment of failure. */
interface ShownValue {
  source: string;
  shown: string;
}

/** A value in a diagram. */
export interface DiagramValue extends ShownValue {
  /** Where in the diagram's `text` its bar starts. */
  at: number;
  /** Set where `shown` is not the value itself: a short label for it, or "not evaluated". */
  remark?: true;
}

/** Source text, with the values to draw below it. */
export interface Diagram {
  text: string;
  values: DiagramValue[];
}

/** A reason why the condition was false. */
export interface Explanation {
  /** One or more lines. A diff begins by saying what its `-` and `+` stand for. */
  text: string;
  /** The deciding run of a callback. */
  diagram?: Diagram;
}

/**
 * A failed check, as plain data that survives `JSON.stringify` and `structuredClone`.
 *
 * @example
 * const [failure] = collect(() => check(total > 100));
 * failure.values; // [{ source: 'total', shown: '40', … }, { source: 'total > 100', shown: 'false', … }]
 */
export interface Failure extends Diagram {
  kind: 'check' | 'must' | 'unwrap' | 'unreachable' | 'assume' | 'assert';
  /** `test.pack.case`. Empty for a call that was not transformed. */
  tag: string;
  /** Relative to the project. Empty, with line and column 0, for a call that was not transformed. */
  file: string;
  line: number;
  column: number;
  /** The condition as typed. `text` is the whole call. */
  source: string;
  /** The message given to the call. */
  message?: string;
  /** The names of the test and the packs around the call, outermost first. */
  path: string[];
  /** The variables of the loops around the call. */
  variables: ShownValue[];
  /** The table rows being run, and the line of the test that called a helper. */
  context: string[];
  explanations: Explanation[];
  /** Set when the condition threw: `values` then holds those reached before the throw. */
  threw?: true;
}

/** A `CheckError`, as the layers below it know one. */
export interface FailedCheck extends Error {
  readonly failure: Failure;
}
