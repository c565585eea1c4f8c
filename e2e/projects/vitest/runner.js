// The conformance cases' words for Vitest.
import { test } from 'vitest';

export { afterEach, beforeAll, beforeEach, describe, test } from 'vitest';
export const skip = (context) => context.skip();
export const retried = (name, fn) => test(name, { retry: 1 }, fn);
export const failing = test.fails;
export function together(tests) {
  for (const [name, fn] of Object.entries(tests)) test.concurrent(name, fn);
}
