// The conformance cases' words for Playwright. It starts a new process after each failure, so the
// cases that count their runs have versions of their own in this folder.
import { test as soft } from 'checkmust/playwright';

export const { afterEach, beforeAll, beforeEach, describe, fail: failing, info } = soft;
export const skip = () => soft.skip();
// Playwright refuses a parameter that is no list of fixtures.
export const test = (name, fn) => soft(name, () => fn());
export function retried(name, fn) {
  describe(() => {
    describe.configure({ retries: 1 });
    soft(name, fn);
  });
}
