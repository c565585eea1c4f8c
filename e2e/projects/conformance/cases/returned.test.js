import { afterEach, describe, test } from '../runner.js';

const runningTry = () => globalThis[Symbol.for('checkmust.state.1')].storage.getStore().test;

describe('returned', () => {
  afterEach(async () => console.log(`the adapter has ${await runningTry().returned}`));
  test('resolves to a value', async () => 6 * 7);
});
