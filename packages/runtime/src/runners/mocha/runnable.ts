// The parts of Mocha's classes that the adapter uses.

export interface Context {
  currentTest?: Runnable;
  runnable(): Runnable;
}

export interface Suite {
  parent?: Suite;
  afterEach(title: string, fn: (this: Context) => unknown): void;
  afterAll(title: string, fn: (this: Context) => void): void;
  getHooks(name: 'beforeEach' | 'afterEach'): Runnable[];
}

export type Done = (error?: unknown) => void;

/** A test or a hook. */
export interface Runnable {
  type: 'test' | 'hook';
  title: string;
  file?: string;
  fn: () => unknown;
  pending: boolean;
  state?: 'passed' | 'failed';
  parent: Suite;
  ctx: Context;
  run(this: Runnable, done: Done): void;
  skip(): never;
  timeout(ms: number): void;
  /** On a hook: sets, or takes, an error that fails its test and lets the suite carry on. */
  error(error?: unknown): unknown;
  /** On a test: a copy, for another try. */
  clone(): Runnable;
  retries(): number;
  currentRetry(count?: number): number;
}
