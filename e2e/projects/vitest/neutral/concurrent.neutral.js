import { afterEach, beforeEach, describe, test } from 'vitest';
import { log } from './log.js';

describe.concurrent('more tests than may run at once', () => {
  beforeEach(({ task }) => log('before', task.name));
  afterEach(({ task }) => log('after', task.name));

  test.for([3, 1, 2, 1])('%$ takes %i turns', async (turns, { expect, task, onTestFinished }) => {
    expect.assertions(turns);
    onTestFinished(() => log('finished', task.name));
    for (let turn = 0; turn < turns; turn++) {
      await new Promise((resolve) => setImmediate(resolve));
      log('turn', task.name);
      expect.soft(turn).toBeLessThan(2);
    }
  });
});
