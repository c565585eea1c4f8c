import { expect, test } from 'vitest';
import { checkout } from './checkout.js';

const pot = { sku: 'pot', price: 24, quantity: 1 };

test('a small order pays for delivery', () => {
  expect(checkout([pot])).toBe(28);
});

test('a large order is delivered free', () => {
  expect(checkout([pot, pot, pot])).toBe(72);
});

test('fifty or more get the best bulk rate', () => {
  const tea = { sku: 'tea', price: 5, quantity: 60 };
  expect(checkout([pot, tea])).toBe(264);
});
