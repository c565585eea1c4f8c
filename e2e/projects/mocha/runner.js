// The conformance cases' words for Mocha. Its globals are read late: each file gets its own.
export const describe = (...args) => globalThis.describe(...args);
export const beforeAll = (fn) => before(fn);
export const beforeEach = (fn) => globalThis.beforeEach(fn);
export const afterEach = (fn) => globalThis.afterEach(fn);
export const retried = (name, fn) => it(name, fn).retries(1);
export const skip = (_, self) => self.skip();

// Mocha takes a parameter for a `done` callback.
export const test = (name, fn) =>
  it(name, function () {
    return fn.call(this);
  }).timeout(60_000);
