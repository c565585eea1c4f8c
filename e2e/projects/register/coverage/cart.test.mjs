import assert from 'node:assert';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { positive, total, withdraw } from './cart.mjs';
import stock from './stock.cjs';

test('cart', () => {
  assert(total([]) === 0);
  assert(total([{ price: 2 }, { price: 3 }]) === 5);
  positive(1);
  assert(withdraw(5, 2) === 3);
  try {
    withdraw(1, 2);
  } catch (error) {
    console.log(error.message);
  }
});

test('stock', () => {
  assert(stock.take(2, 0) === 2);
  assert(stock.take(2, 1) === 1);
  assert.throws(() => stock.take(1, 2));
});

test('a worker that is terminated', async () => {
  const worker = new Worker(new URL('./job.mjs', import.meta.url));
  await once(worker, 'message');
  await worker.terminate();
});
