import { test as base, mergeTests } from '@playwright/test';
import { check } from 'checkmust';
import { test as soft } from 'checkmust/playwright';

const withShop = base.extend<{ shop: void }>({
  async shop({ page }, use) {
    await page.setContent('<h1>Cart</h1><ul><li>tea</li><li>milk</li></ul>');
    await use();
  },
});

export const test = mergeTests(withShop, soft);

export function checkPositive(amount: number) {
  check(amount > 0);
}
