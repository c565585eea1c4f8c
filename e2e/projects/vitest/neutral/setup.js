import { afterAll, expect } from 'vitest';
import { log } from './log.js';

log('set-up file');
afterAll(() => log('afterAll of the set-up file'));
expect.extend({
  toBeEven: (number) => ({ pass: number % 2 === 0, message: () => `${number} is odd` }),
});
