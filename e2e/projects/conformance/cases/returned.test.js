import { afterEach, describe, test } from '../runner.js';
import { runningTry } from '../running-try.js';

describe('returned', () => {
  afterEach(async () => console.log(`the adapter has ${await runningTry().returned}`));
  test('resolves to a value', async () => 6 * 7);
});
