import { expect } from '@playwright/test';
import { check, equal, must } from 'checkmust';
import { checkPositive, test } from './fixtures.js';

test('reads the page', async ({ page, shop: _ }) => {
  await test.step('heading', async () => {
    check((await page.textContent('h1')) === 'Basket');
  });
  await test.step('items', async () => {
    check((await page.locator('li').count()) === 2);
  });
  checkPositive(-1);
  must((await page.title()) === '12:30:45', 'since 12:30:45');
});

test('sends functions to the page', async ({ page, shop: _ }) => {
  const items = page.locator('li');
  check(await page.evaluate(() => document.querySelectorAll('li').length > 1));
  check((await page.evaluate((n) => [1, 2].every((item) => item < n), 3)) === true);
  check(await page.$eval('h1', (heading) => heading.textContent === 'Cart'));
  check(await page.$$eval('li', (all) => all.some((item) => item.textContent === 'tea')));
  check(await items.evaluateAll((all) => all.length === 2 && all[0].textContent === 'tea'));
  check(await items.first().evaluate((item) => item.textContent.length === 3));
  check(await page.evaluateHandle(() => document.body.firstChild));
  check(await page.waitForFunction(() => document.readyState === 'complete'));
  check((await page.addInitScript(() => (window.name = 'x' + 1))) !== null);
  await page.reload();
  check((await page.evaluate(() => window.name)) === 'x1');
});

test('checks in a listener, on the browser of an earlier test', async ({ page }) => {
  page.on('console', (message) => check(message.type() !== 'error'));
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => console.error('broken'))]);
});

test('describes what Playwright gives it', async ({ page, shop: _ }) => {
  await page.route('**/cart', (route) => route.fulfill({ status: 404, body: 'gone' }));
  const heading = page.getByRole('heading');
  const response = await page.goto('http://localhost/cart');
  check(await heading.isVisible());
  check(response.ok());
});

test('returns a predicate', () => equal({ id: 1 }, { id: 2 }));

test('checks again until it passes', async () => {
  let tries = 0;
  await expect(() => {
    check(++tries === 2);
  }).toPass({ intervals: [1] });
  must(tries === 2);
});
