// What our parts of a Jest run share.

/** The fields of a project's resolved configuration that are used here. */
export interface ProjectConfig {
  transform: [pattern: string, path: string, options?: object][];
  setupFilesAfterEnv: string[];
  testRunner: string;
  globals: { 'ts-jest'?: object };
}

/** The options of our transformer. */
export interface Wrapped {
  inner: [path: string, options: object] | undefined;
  hasPlugin: boolean;
  /** Keeps the two kinds of run apart in the caches of transformers. */
  isTraced: boolean;
}

/** Names the project's own `testRunner`, which ours calls. */
export const TEST_RUNNER_VARIABLE = 'CHECKMUST_WHY_TEST_RUNNER';
