// How long Chromium takes to open the page of a trace that has met the limit of 100,000 events.
// It needs `chromium` on the PATH.
import { execSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { figure, goal, mapValues, medians, roundsOr, table } from '../measure.js';

/** Each shape is the worst for another part of the page: the source view, the tree, and the values. */
const SHAPES = {
  'one long loop': `export function run() {
    let total = 0;
    for (let i = 0; i < 20_000; i++) {
      if (i % 3 === 0) total += i;
    }
    return total;
  }`,
  'many calls': `const double = (n) => n * 2;
  export function run() {
    let total = 0;
    for (let i = 0; i < 20_000; i++) total += double(i);
    return total;
  }`,
  'many objects': `const price = (line) => ({ ...line, total: line.quantity * line.item.price });
  export function run() {
    const lineOf = (_, i) => ({ quantity: i, item: { sku: 'sku-' + i, price: i % 50 } });
    return Array.from({ length: 15_000 }, lineOf).map((line) => price(line)).length;
  }`,
};

const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './run.js';
test('runs', () => assert.equal(run(), -1));`;

function writePage(name, source) {
  const cwd = resolve('why-html', name.replaceAll(' ', '-'));
  mkdirSync(cwd, { recursive: true });
  const files = { 'package.json': '{ "type": "module" }', 'run.js': source, 'run.test.js': TEST };
  for (const [file, text] of Object.entries(files)) writeFileSync(`${cwd}/${file}`, text);
  const cli = resolve('node_modules/checkmust/dist/why/cli.js');
  const args = [cli, 'why', '--html', 'why.html', '--', 'node', '--test'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 1) throw new Error(`checkmust why failed for ${name}:\n${stderr}`);
  const page = `${cwd}/why.html`;
  if (!readFileSync(page, 'utf8').includes('The test ran too long to keep all of it'))
    throw new Error(`The trace of ${name} has fewer events than the limit.`);
  return page;
}

const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });

/**
 * The milliseconds from the start of the navigation until the first candidate has been painted: on
 * the clock, and of CPU in the page's process. Only the second means anything on a busy machine.
 */
async function open(file) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await page.goto(pathToFileURL(file).href);
  const clock = await page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))',
  );
  const { metrics } = await session.send('Performance.getMetrics');
  const cpu = 1000 * metrics.find(({ name }) => name === 'ProcessTime').value;
  if ((await page.locator('.line:focus').count()) !== 1) throw new Error(`${file} did not open.`);
  await page.close();
  return { clock, cpu };
}

try {
  const pages = Object.entries(SHAPES).map(([name, source]) => {
    const file = writePage(name, source);
    return [`${name}, ${figure(statSync(file).size / 1e6)} MB`, file];
  });
  for (const [kind, unit] of Object.entries({ cpu: 'ms CPU', clock: 'ms' })) {
    const openers = mapValues(
      Object.fromEntries(pages),
      (file) => async () => (await open(file))[kind],
    );
    const times = await medians(openers, { rounds: roundsOr(5), warmUp: 0 });
    table('Opening the page of a trace of 100,000 events in Chromium', unit, times);
    goal(`each within 2,000 ${unit}`, Math.max(...Object.values(times)) <= 2000);
  }
} finally {
  await browser.close();
}
