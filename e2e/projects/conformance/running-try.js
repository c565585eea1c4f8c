/** The adapter's record of the running test, which has no public way in. */
export const runningTry = () => globalThis[Symbol.for('checkmust.state.1')].storage.getStore().test;
