// `checkmust/playwright`, in the system's Chromium.
import { stripVTControlCharacters } from 'node:util';
import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { chromium } from './harness/chromium.js';
import { conformance } from './harness/conformance.js';
import { sameWithSetUp } from './harness/neutrality.js';
import { isMatrix, type Project, project } from './harness/project.js';
import { byTitle, type Result } from './harness/results.js';

const STATUSES = { expected: 'passed', flaky: 'passed', unexpected: 'failed', skipped: 'skipped' };

const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];

async function report(app: Project, rest: string, folder = '.') {
  app.write(`${folder}/out.json`, '');
  const run = await app.run(`playwright test -c ${folder} ${rest}`, { CHROMIUM: chromium() });
  must(app.read(`${folder}/out.json`), run.output);
  const specs = specsOf(JSON.parse(app.read(`${folder}/out.json`)));
  const tests = specs.map(({ title, tests: [{ status, results }] }): Result => {
    const text = results.at(-1).errors.map(({ message }) => message);
    // Without the lines of source that Playwright quotes below each error.
    const plain = stripVTControlCharacters(text.join('\n')).replace(/^[> ]+\d+ \|.*\n/gm, '');
    return { title, status: STATUSES[status], text: plain };
  });
  const output = run.output.replace(/^[> ]+\d+ \|.*\n/gm, '');
  return { ...run, output, tests, specs, junit: app.read(`${folder}/junit.xml`) };
}

const TOTALS = `check 1.0.0 failed: totals (FOLDER/cart.spec.ts:7:3)

  check(total > 100)
        │     │
        40    false`;

function showsTotals(tests: Record<string, Result>, folder: string) {
  const { text } = tests.totals;
  must(text.includes(TOTALS.replace('FOLDER', folder)), text);
  must(/assert\(total === 41\)\n.*\n +40 +false/.test(text), text);
  must(!text.includes('at assert failed'));
}

describe.runIf(isMatrix)('Playwright on Node 24', () => {
  const add = ['playwright-cases'];
  // A worker runs one test at a time.
  conformance({ project: 'playwright', add, report, lacks: ['concurrent'] }, {});

  let app: Project;
  beforeAll(async () => {
    app = await project('playwright', { add: ['conformance', ...add] });
  });

  test('tests, steps and stacks are the same with the set-up', async () => {
    await sameWithSetUp(app, {
      run: () => 'playwright test -c neutral 2>&1',
      baseline: { code: 1, output: /1 failed[^]*1 flaky[^]*1 skipped\s+2 passed/, events: 30 },
      steady: (text) => text.replace(/ \([\d.]+m?s\)/g, ''),
    });
  });

  test('the set-up in the docs gives soft checks with diagrams', async () => {
    const { output } = await app.run('playwright test -c documented');
    must(/check\(total > 100\)\n.*\n +40 +false[^]*check 1.0.1 failed/.test(output), output);
  });

  test('without the set-up, the report names it', async () => {
    const { output } = await app.run('playwright test -c bare');
    must(output.includes("import { checkmust } from 'checkmust/playwright';"), output);
  });

  test('CommonJS gets diagrams, with the options of the config', async () => {
    showsTotals(byTitle((await report(app, '', 'cjs')).tests), 'cjs');
  });
});

// Here ES modules are loaded in another thread, by hooks that Playwright and we both register.
describe.runIf(isMatrix)('Playwright on Node 20, in Chromium', () => {
  let app: Project, run: Awaited<ReturnType<typeof report>>, tests: Record<string, Result>;
  let upgraded: Record<string, Result>;
  beforeAll(async () => {
    app = await project('playwright', { node: 20 });
    run = await report(app, '', 'esm');
    tests = byTitle(run.tests);
    upgraded = byTitle((await report(app, '', 'upgraded')).tests);
  });

  test('ES modules get diagrams, with the options of the config', () => showsTotals(tests, 'esm'));

  test('checks are soft in a merged test, and fail their own step', () => {
    const { text } = tests['reads the page'];
    must(/'Basket'[^]*'Cart'[^]*called from esm\/shop.spec.ts:12:3[^]*must 1.0.2/.test(text), text);
    must(!text.includes('at must'));
    const [{ steps, attachments }] = run.specs.find(({ title }) => title === 'reads the page')
      .tests[0].results;
    const outcomes = steps.map(({ title, error }) => `${title} ${error ? 'failed' : 'passed'}`);
    must(equal(outcomes, ['heading failed', 'items passed']));
    must(attachments.some(({ name }) => name === 'screenshot'));
  });

  test('functions that are sent to the page keep working', () => {
    const { status, text } = tests['sends functions to the page'];
    must(status === 'passed', text);
  });

  test('a check in a listener fails the running test', () => {
    const { text } = tests['checks in a listener, on the browser of an earlier test'];
    must(text.includes("message is ConsoleMessage { type: 'error', text: 'broken' }"), text);
  });

  test('pages, locators and responses print as what they stand for', () => {
    const { text } = tests['describes what Playwright gives it'];
    must(text.includes("getByRole('heading')"), text);
    must(text.includes('response answers GET http://localhost/cart with 404'), text);
    must(tests['reads the page'].text.includes("Page('about:blank')"));
  });

  test('a returned predicate fails its test', () => {
    must(tests['returns a predicate'].text.includes('(- want, + got)'));
  });

  test('toPass tries a check again', () => {
    const { status, text } = tests['checks again until it passes'];
    must(status === 'passed', text);
  });

  test.each([
    ['expect', /Received: 120[^]*expect\(cart.price \* count\)[^]* 40 +3\b/],
    [
      'expect.soft',
      /Received: 120[^]*price \* count[^]* 40 +3[^]*Received: 43[^]*price \+ count[^]* 40 +3/,
    ],
    [
      'a locator',
      /Received: +"Cart"[^]*toHaveText\(heading[^]* 40 +4\b[^]*Received: +"Cart"[^]* 40 +3\b/,
    ],
  ])('under upgrade: true, %s gains its values', (title, wanted) => {
    must(wanted.test(upgraded[title].text), upgraded[title].text);
  });

  test('under upgrade: true, a caught error and a function for the page are as they were', () => {
    must(upgraded.passes.status === 'passed', upgraded.passes.text);
  });

  test('the HTML report shows the diagram, and the check among the steps', async () => {
    const { output } = await app.run('node read-report.js esm', { CHROMIUM: chromium() });
    must(/check\(total > 100\)\n +│ +│\n +40 +false/.test(output), output);
    must(/Test Steps[^]*check\(total > 100\)/.test(output), output);
  });
});
