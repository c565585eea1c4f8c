import { expect } from '@playwright/test';
import { test } from 'checkmust/playwright';

const cart = { price: 40 };
const heading = (count: number) => `Cart (${count})`;

test('expect', () => {
  const count = 3;
  expect(cart.price * count).toBe(100);
});

test('expect.soft', () => {
  const count = 3;
  expect.soft(cart.price * count).toBe(100);
  expect.soft(cart.price + count).toBe(100);
});

test('a locator', async ({ page }) => {
  await page.setContent('<h1>Cart</h1>');
  await expect.soft(page.locator('h1')).toHaveText(heading(cart.price / 10));
  await expect(page.locator('h1')).toHaveText(heading(cart.price - 37));
});

test('passes', async ({ page }) => {
  expect(() => expect(cart.price * 2).toBe(0)).toThrow(/80\S*$/);
  expect(await page.evaluate((n) => [1, 2].some((item) => item > n), 1)).toBe(true);
  let tries = 0;
  await expect(() => expect(++tries).toBe(2)).toPass({ intervals: [1] });
});
