import { test, vi } from 'vitest';
import './expectations.js';

test('fails: soft', ({ expect }) => {
  const cart = { items: ['pen'] };
  expect.soft(cart.items.length).toBe(2);
  cart.items.push('ink');
  expect.soft(cart.items.length).toBe(2);
  expect.soft(cart.items.length).toBe(3);
});

test('a retried attempt', async ({ expect }) => {
  const attempts = [];
  await vi.waitFor(() => expect(attempts.push('attempt')).toBe(3), { interval: 1 });
});
