import { expect, test } from 'bun:test';

const cart = { price: 40, items: ['tea', 'milk', 'salt'] };

test('fails twice', () => {
  const { items } = cart;
  expect.soft(cart.price * 2).toBe(100);
  expect(items.length + 1).toBe(2);
});

test('is rejected', async () => {
  await expect(Promise.resolve(cart.price + 1)).resolves.toBe(0);
});

test('catches', () => {
  expect(() => expect(cart.price * 2).toBe(0)).toThrow(/Received: 80\s*$/);
});

test.failing('is expected to fail', () => expect(cart.price * 2).toBe(0));
