// Serves dist/vite.js under a strict content security policy, and prints what the page logs.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const FILES = {
  '/': '<script src="/probe.js"></script><script type="module" src="/main.js"></script>',
  '/probe.js': "try { eval('1') } catch (error) { console.log('eval:', error.name) }",
  '/main.js': readFileSync('dist/vite.js'),
};
const server = createServer(({ url }, response) => {
  response.setHeader('Content-Security-Policy', "default-src 'self'");
  response.setHeader('Content-Type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
  response.end(FILES[url]);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
const page = await browser.newPage();
page.on('console', (message) => message.type() === 'log' && console.log(message.text()));
page.on('pageerror', (error) => console.log(error));
await page.goto(`http://127.0.0.1:${server.address().port}/`);
await browser.close();
server.close();
