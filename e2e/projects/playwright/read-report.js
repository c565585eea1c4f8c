// Opens the HTML report of a folder's run, and prints the page of the test "totals".
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import shared from './shared.cjs';

const browser = await chromium.launch(shared.use.launchOptions);
const page = await browser.newPage();
await page.goto(pathToFileURL(`${process.argv[2]}/html/index.html`).href);
await page.getByRole('link', { name: 'totals' }).first().click();
await page.getByText('Test Steps').waitFor();
console.log(await page.locator('body').innerText());
await browser.close();
