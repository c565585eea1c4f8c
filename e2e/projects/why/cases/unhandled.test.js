import { setTimeout as sleep } from 'node:timers/promises';
import { pay } from '../src/shop.js';

it('forgets to wait', async () => {
  pay();
  await sleep(10);
});
