// The conformance cases' words for Jest.
import { jest, test } from '@jest/globals';
import { assume } from 'checkmust';

export { afterEach, beforeAll, beforeEach, describe } from '@jest/globals';
export const failing = test.failing;
export const skip = () => assume(false);

// Jest takes a parameter for a `done` callback.
const withoutContext = (name, fn) => test(name, fn.bind(undefined, undefined));
export { withoutContext as test };

export function retried(name, fn) {
  jest.retryTimes(1);
  test(name, fn);
}

export function together(tests) {
  for (const [name, fn] of Object.entries(tests)) test.concurrent(name, fn);
}
