// The saved trace: all that one replay of a failed test recorded, as plain JSON.
//
// A trace is a set of tables that refer to each other by index. `files`, `functions` and `sites`
// describe the source. `calls`, `steps` and `values` say what happened. Every text in it is masked.

/** A trace of another version is not read: the command asks for a new run. */
export const TRACE_VERSION = 1;

/** Indexes into the tables of the same name. */
export type FileId = number;
export type FunctionId = number;
export type SiteId = number;
export type CallId = number;
export type StepId = number;
export type ValueId = number;

export interface Trace {
  version: typeof TRACE_VERSION;
  /** When it was recorded, in ISO 8601. */
  savedAt: string;
  /** The absolute path of the folder that all other paths start from. */
  root: string;
  runner: RunnerName;
  /** The failure that was replayed, as the run without tracing gave it. */
  failure: Failure;
  otherFailures: Failure[];
  replay: Replay;

  /** The files of which some code ran in this trace. */
  files: SourceFile[];
  /** All functions of those files, also the ones that never ran. */
  functions: TracedFunction[];
  /** All sites of those files, also the ones that never ran. */
  sites: Site[];

  /** In the order in which they began. A call comes after its parent. */
  calls: Call[];
  /** In the order in which they happened. */
  steps: Step[];
  /** A value comes after those that it holds, so there is no cycle. */
  values: Value[];

  /** What each test of the failed test's file ran, the failed one included. */
  coverage: TestCoverage[];
  /** Errors that the code caught and did not throw again, in order. */
  swallowed: SwallowedError[];
  /** The `await` steps that had not ended when the test did, the latest first. */
  waiting: StepId[];
  /** Where a limit left steps out. The start and the end of a test are always kept. */
  gaps: Gap[];
}

export type RunnerName = 'vitest' | 'jest' | 'mocha' | 'node:test';

// The failure

export interface TestName {
  file: string;
  /** The titles of its suites, then its own. Empty where the file itself failed, as it loaded. */
  titles: string[];
}

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column?: number;
}

export interface Failure {
  test: TestName;
  /**
   * - `assertion`: an `expect`, `assert`, `check` or `must` failed.
   * - `exception`: anything else was thrown.
   * - `timeout`: the runner gave up waiting.
   * - `stopped`: the test met our own limit on time, as an endless loop does, or its process ended.
   */
  kind: 'assertion' | 'exception' | 'timeout' | 'stopped';
  /** As in `TypeError: x is not a function`, without colours, a stack or what checkmust adds. */
  message: string;
  /** The whole text to show: the message, the runner's diff, and the upgraded report. */
  report: string;
  /** The two sides of a failed comparison as text, where the runner gives them. */
  actual?: string;
  expected?: string;
  /** The frames of the error's stack that lie in the project, the innermost first. */
  stack: Place[];
}

/** Whether the traced run can be believed. */
export interface Replay {
  /**
   * - `same`: the test failed in the same way with tracing as without.
   * - `flaky`: its outcome also changes between runs without tracing.
   * - `depends-on-others`: it fails after other test files, and not when its own runs alone.
   * - `changed-by-tracing`: only tracing changes its outcome.
   */
  verdict: 'same' | 'flaky' | 'depends-on-others' | 'changed-by-tracing';
  /** Whole sentences that a page has to show: any verdict but `same`, and limits that were met. */
  notes: string[];
}

// The source

export interface SourceFile {
  /** From `root`, with forward slashes. */
  path: string;
  /** As it was typed. Each character of a secret is `*`, so that offsets hold. */
  text: string;
  /** Of the file on disk, to tell when the trace is older than its sources. */
  hash: string;
  /** Whether it is a test or a test's helper, going by its path. */
  isTest: boolean;
  /** Lines that differ from Git's `HEAD`, in order. A deletion counts for the line after it. */
  changedLines: number[];
}

/** `start` and `end` are offsets into the file's text, `end` being past the last character. */
export interface Range {
  file: FileId;
  start: number;
  end: number;
  line: number;
  endLine: number;
}

export interface TracedFunction extends Range {
  /** As in `total`, `Cart.add`, `new Cart`, `get Cart.size`, `items.map callback` or `(module)`. */
  name: string;
  /**
   * `module` is the top level of a file. `test`, `suite` and `hook` are the functions given to
   * `it`, `describe`, `beforeEach` and their like.
   */
  kind: 'function' | 'module' | 'test' | 'suite' | 'hook';
  /** The names that its parameters bind: `(a, { b, c })` has three. */
  parameters: string[];
  /** The function that it is written in. Only a module has none. */
  outer?: FunctionId;
}

/**
 * A place in the source at which steps are recorded.
 *
 * | Kind        | Its range                         | Its step, and the step's value               |
 * | ----------- | --------------------------------- | -------------------------------------------- |
 * | `statement` | A statement, or an arrow's result | It begins                                    |
 * | `operand`   | A variable, property or call      | It was evaluated, to this value              |
 * | `condition` | What decides a branch or a loop   | It was evaluated, after its operands         |
 * | `branch`    | Code that may be skipped          | It is taken                                  |
 * | `round`     | The body of a loop                | A round begins                               |
 * | `write`     | A variable or property            | It was declared or assigned, with this value |
 * | `change`    | The `list` of `list.push(x);`     | The call changed it, to this value           |
 * | `return`    | What is returned or yielded       | The value                                    |
 * | `throw`     | What a `throw` throws             | The value                                    |
 * | `catch`     | A `catch` clause                  | It caught this value                         |
 * | `await`     | An `await` expression             | The wait begins                              |
 * | `resume`    | The same expression               | The wait ended, with this value              |
 * | `passed`    | A statement that asserts          | It ended without throwing                    |
 *
 * A soft assertion does not throw, so the failed one has a `passed` step only if the runner did not
 * say on which line it failed.
 */
export interface Site extends Range {
  kind: SiteKind;
  /** The innermost function around it. */
  function: FunctionId;
  /** The innermost statement around it. The range of an `if` or a loop is only its head. */
  statement?: SiteId;
  /** For a `branch`, and for an `operand` inside one: the condition, or the subject of a `switch`. */
  condition?: SiteId;
  /** For a `branch`. One that has no code, such as a missing `else`, has an empty range. */
  when?: 'true' | 'false' | 'case';
  /** For a `statement`: whether it calls `expect`, `assert`, `check`, `must` or their like. */
  asserts?: true;
}

export type SiteKind =
  | 'statement'
  | 'operand'
  | 'condition'
  | 'branch'
  | 'round'
  | 'write'
  | 'change'
  | 'return'
  | 'throw'
  | 'catch'
  | 'await'
  | 'resume'
  | 'passed';

// What happened

export interface Call {
  function: FunctionId;
  /** `setup` is before the test: loading modules, the bodies of its suites, and `beforeAll`. */
  phase: 'setup' | 'test';
  /** Absent for what the runner calls itself. Code that is not traced may lie in between. */
  parent?: CallId;
  /**
   * - `call`: the parent was running, and `from` is the step that it had reached.
   * - `callback`: nothing was running, as with a timer, and the parent created this function.
   * - `during`: nothing was running, and the parent is the call that last began to wait.
   */
  link?: 'call' | 'callback' | 'during';
  from?: StepId;
  /** One for each of the function's `parameters`, as it was when the call began. */
  arguments: ValueId[];
  /** Only for a function that mentions `this`. A constructor has it as its result. */
  this?: ValueId;
  /** `unfinished`: it was still running or waiting when the trace ended. */
  outcome: 'returned' | 'threw' | 'unfinished';
  /** What it returned or threw. For an async function, that is what its body did. */
  result?: ValueId;
  /** For a call that threw: its variables, and the outer ones that it uses, at that moment. */
  variables?: Variable[];
  /** Its own steps, and those of the calls that ran meanwhile, are from `start` up to `end`. */
  start: StepId;
  end: StepId;
}

export interface Variable {
  name: string;
  value: ValueId;
}

export interface Step {
  call: CallId;
  site: SiteId;
  value?: ValueId;
}

/**
 * A value as it was at one moment. An object that has changed is a new value with the same
 * `identity`. Equal primitives have the same index.
 */
export interface Value {
  type: ValueType;
  /**
   * On one line, and safe for a terminal. All of a value without `parts`: `'abc'`, `-0`, `/a/g`,
   * `[Function: f]`. Otherwise what stands before the brackets: `Cart`, `Map(2)`,
   * `TypeError('no')`, or nothing for a literal.
   */
  text: string;
  /** The same number for the same object, throughout the trace. */
  identity?: number;
  /** Elements or entries first, then properties, `#private` ones included. */
  parts?: Part[];
  /** How many more parts it had, which were not recorded. */
  omitted?: number;
}

/** `opaque` is what was not looked into: a getter, a proxy, a cycle. `secret` is `[redacted]`. */
export type ValueType =
  | 'undefined'
  | 'null'
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'string'
  | 'symbol'
  | 'function'
  | 'object'
  | 'array'
  | 'map'
  | 'set'
  | 'error'
  | 'opaque'
  | 'secret';

/** The key is a property's name as it is printed, the key of a Map's entry, or none for an element. */
export type Part = [key: string | ValueId | null, value: ValueId];

export interface TestCoverage {
  /** `target` is the test that was traced. */
  outcome: 'passed' | 'failed' | 'target';
  /** What ran during the test, its `beforeEach` and its `afterEach`. No limit cuts these. */
  functions: FunctionId[];
  /** Only sites of the kinds `statement`, `branch`, `round` and `catch`. */
  sites: SiteId[];
}

export interface SwallowedError {
  error: ValueId;
  /** The `catch` step. Absent where code that is not traced took it, as `promise.catch` does. */
  caught?: StepId;
  /** The innermost call that threw it. Absent where it was caught in the call that it arose in. */
  thrownBy?: CallId;
}

export interface Gap {
  /** The first step after the gap. */
  before: StepId;
  /** How many events were left out. */
  events: number;
}
