// The conformance cases' words for node:test.
import { describe, test } from 'node:test';

export { afterEach, before as beforeAll, beforeEach, describe, test } from 'node:test';
export const skip = (context) => context.skip();
export const failing = (name, fn) => test(name, { expectFailure: true }, fn);
export function together(tests) {
  describe('together', { concurrency: true }, () => {
    for (const [name, fn] of Object.entries(tests)) test(name, fn);
  });
}
