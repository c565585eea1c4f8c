import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import mock from 'mock-fs';
import { readOrder } from '../src/shop.js';

before(() => mock({ 'order.json': '[]' }));
after(() => mock.restore());

it('reads an order', () => {
  assert.strictEqual(readOrder(readFileSync('order.json', 'utf8')).length, 1);
});
