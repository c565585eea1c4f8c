// What only a replay knows: where an exception arose, swallowed errors, and where a test waited.
import type { StepId, SwallowedError } from '../trace/format.js';
import type { Evidence } from './evidence.js';

export interface Findings {
  /** The last step of the call in which the test's error arose. */
  thrownAt?: StepId;
  swallowed: SwallowedError[];
  /** For a test that never ended, the innermost first. */
  waits: StepId[];
}

export function findingsOf({ index, ending, swallowed, waits }: Evidence): Findings {
  const { failure } = index.trace;
  return {
    thrownAt: failure.kind === 'timeout' || failure.kind === 'stopped' ? undefined : ending,
    swallowed,
    waits,
  };
}
