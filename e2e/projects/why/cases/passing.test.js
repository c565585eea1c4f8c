import assert from 'node:assert';
import { priceOf } from '../src/shop.js';

it('passes', () => {
  assert.strictEqual(priceOf({ sku: 'pen' }), 250);
});
