// The conformance cases' words for Bun.
import { describe, test } from 'bun:test';
import { assume } from 'checkmust';

export { afterEach, beforeAll, beforeEach, describe, test } from 'bun:test';
// A test of bun:test has no way of its own to skip itself.
export const skip = () => assume(false);
export const failing = (name, fn) => test.failing(name, fn);
export const retried = (name, fn) => test(name, fn, { retry: 1 });
export function together(tests) {
  describe('together', () => {
    for (const [name, fn] of Object.entries(tests)) test.concurrent(name, fn);
  });
}
