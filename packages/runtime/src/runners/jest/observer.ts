// Jest's hooks cannot name the running test, so `checkmust why` learns of each attempt from the adapter.

/** A test or a `describe` block. Only the root block has no parent. */
export interface Titled {
  name: string;
  parent?: Titled;
}

export interface AttemptObserver {
  started(test: Titled): void;
  ended(test: Titled, failed: boolean): void;
}

/** The command sets this global of the test environment, before the adapter loads. */
export const OBSERVER = Symbol.for('checkmust.why.observer');
