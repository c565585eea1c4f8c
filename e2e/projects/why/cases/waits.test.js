import { pay } from '../src/shop.js';

it('waits', async () => {
  await pay({ greeting: Promise.resolve(), answer: new Promise(() => {}) });
});
