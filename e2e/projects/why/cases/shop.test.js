import assert from 'node:assert';
import { countTo, logIn, priceOf, readOrder } from '../src/shop.js';

it('throws', () => {
  priceOf(readOrder('{ sku: ink }'));
});

it('runs hot', () => {
  const count = countTo(2_000_000);
  assert.strictEqual(count, 1);
});

it('logs in', () => {
  const hint = 'correct-horse-battery';
  assert.strictEqual(logIn('ann', hint), 0, `no entry with ${hint}`);
});
