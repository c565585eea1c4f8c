// `checkmust why --html`, from the command line to the page in Chromium.
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium as browsers } from '@playwright/test';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromium } from './harness/chromium.js';
import { isMatrix, project } from './harness/project.js';

describe.runIf(isMatrix)('the page of a trace', () => {
  let app, browser, page, firstRun;
  /** Errors of the script, complaints of the browser, and requests for anything but the page. */
  let incidents;

  beforeAll(async () => {
    app = await project('why-html');
    rmSync(join(app.dir, 'node_modules/.cache'), { recursive: true, force: true });
    firstRun = await app.run('checkmust why --html out/stock.html');
    browser = await browsers.launch({ executablePath: chromium() });
  });

  afterEach(async () => {
    await page?.close();
    expect(incidents ?? []).toEqual([]);
  });

  afterAll(() => browser?.close());

  async function open(file = 'out/stock.html', options = {}, hash = '') {
    const { href } = pathToFileURL(join(app.dir, file));
    await page?.close();
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    incidents = [];
    page.on('pageerror', (error) => incidents.push(error.message));
    page.on('console', (message) => incidents.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(href) || incidents.push(request.url()),
    );
    await page.goto(href + hash);
  }

  /** Runs the command on a test file of its own, and opens the page. */
  async function openFailure(name, source) {
    app.write(`${name}.test.js`, `import { test } from 'node:test';\n${source}`);
    const run = await app.run(`checkmust why --html ${name}.html -- node --test ${name}.test.js`);
    expect(run.code, run.output).toBe(1);
    await open(`${name}.html`);
  }

  async function press(keys) {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  }

  /** Opens a function by its name, and leaves the focus in its source. */
  async function openFunction(name) {
    await press('/');
    await page.keyboard.type(name);
    await press('Enter Escape');
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const line = (number) => `.line:has(> .line-number:text-is("${number}"))`;
  const beside = (number) => texts(`${line(number)} .beside > *`);
  const callName = () => page.locator('main h2').textContent();
  const cursor = async () => Number(await page.locator('.line:focus > .line-number').textContent());
  const styleOf = (selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate(
        (node, name) => node.ownerDocument.defaultView.getComputedStyle(node)[name],
        property,
      );

  async function moveTo(number) {
    await press('s Home');
    for (let moves = 0; moves < 20 && (await cursor()) < number; moves++) await press('ArrowDown');
    expect(await cursor()).toBe(number);
  }

  test('is written by a new run, for its owner alone', () => {
    expect(firstRun.code).toBe(1);
    expect(firstRun.output).toMatch(/Candidate 1[^]*file:\/\/\S+\/out\/stock\.html/);
    expect(statSync(join(app.dir, 'out/stock.html')).mode & 0o777).toBe(0o600);
  });

  test('is written from the saved trace, unless a source has changed', async () => {
    const saved = await app.run('checkmust why --html again.html');
    expect(saved).toMatchObject({ code: 0, output: expect.stringContaining('the trace saved at') });
    expect(app.read('again.html')).toBe(app.read('out/stock.html'));

    const source = app.read('stock.js');
    app.write('stock.js', source.replace('* 6', '* 6 + box.loose'));
    const mended = await app.run('checkmust why --html mended.html');
    app.write('stock.js', source);
    expect(mended).toMatchObject({ code: 0, output: expect.stringContaining('No test fails') });
    expect(existsSync(join(app.dir, 'mended.html'))).toBe(false);
  });

  test('is refused a path that cannot be written, before any run', async () => {
    const { code, output } = await app.run('checkmust why --html stock.js/a.html -- npm test');
    expect(output).toMatch(/^The page cannot be written to stock.js\/a.html: .* is not a folder/);
    expect(code).toBe(2);
  });

  test('opens on the failure and the first candidate, both in view', async () => {
    await open();
    expect(await texts('h1')).toEqual(['counts packed and loose units']);
    expect((await texts('.report'))[0]).toContain('22 !== 25');
    expect(firstRun.output).toContain(
      `Candidate 1: ${(await texts('main .place'))[0].split(' ')[0]}`,
    );
    for (const selector of ['.report', '.line:focus']) {
      const { y, height } = await page.locator(selector).boundingBox();
      expect(y >= 0 && y + height <= 720, selector).toBe(true);
    }
    expect(await styleOf('.line:focus', 'outlineStyle')).toBe('solid');
  });

  test('steps through the rounds of nested loops, and dims what a round skipped', async () => {
    await open();
    await openFunction('countStock');
    await moveTo(4);
    await press('} {');
    await moveTo(6);
    await press('[');
    expect([(await beside(4))[0], (await beside(5))[0]]).toEqual([
      '‹round 1 of 2›',
      '‹round 1 of 2›',
    ]);
    expect(await beside(9)).toContain('total = 12');
    expect(await beside(7)).toEqual(['not in this round']);

    await press(']');
    expect([(await beside(4))[0], (await beside(5))[0]]).toEqual([
      '‹round 1 of 2›',
      '‹round 2 of 2›',
    ]);
    expect(await beside(9)).toEqual(['not in this round']);
    expect(await styleOf(`${line(9)} .callee`, 'color')).not.toBe(
      await styleOf(`${line(12)} .callee`, 'color'),
    );
    expect(await cursor()).toBe(6);

    // The calls of a callback are rounds too, and the loops above stay as they are.
    await moveTo(12);
    await press('[');
    expect((await beside(12)).join()).toContain("'NORTH'");
    expect(await texts('.call-values .value')).toContain("'NORTH'");
    await page.click(`${line(12)} [aria-label="Next round"]`);
    expect(await texts('.call-values .value')).toContain("'SOUTH'");
    expect([(await beside(4))[0], (await beside(5))[0]]).toEqual([
      '‹round 1 of 2›',
      '‹round 2 of 2›',
    ]);
  });

  test('steps into a call, through the calls of its function, out, and back', async () => {
    await open();
    await press('f');
    expect(await cursor()).toBe(10);
    await press('Enter');
    expect(await callName()).toBe('countStock');
    await press('n');
    expect(await texts('main .title .stepper')).toEqual(['‹call 1 of 3›']);
    expect(await texts('.skipped')).toEqual(['box.loose']);
    await press('N');
    expect(await texts('.call-values > *')).toEqual(['box:{ loose: 4 }', 'returned4']);
    expect(await texts('.skipped')).toEqual(['box.packs * 6']);

    await press('u');
    expect([await callName(), await cursor()]).toEqual(['countStock', 9]);
    expect(await beside(9)).toContain('total = 16');
    await page.goBack();
    await expect.poll(() => texts('main .title .stepper')).toEqual(['‹call 2 of 3›']);

    await open(undefined, {}, new URL(page.url()).hash);
    expect(await texts('main .title .stepper')).toEqual(['‹call 2 of 3›']);
  });

  test('puts a call on the line where it begins, in a statement of several lines', async () => {
    await openFailure(
      'lines',
      `const size = (list) => list.length;
      const sum = (a, b) => a + b;
      test('sums', () => {
        const list = [1, 2];
        const total = sum(
          size(list),
          list[0],
        );
        throw new Error(total);
      });`,
    );
    expect([await texts(`${line(6)} .into`), await texts(`${line(7)} .into`)]).toEqual([
      ['sum'],
      ['size'],
    ]);
  });

  test('walks and folds the tree', async () => {
    await open();
    await press('f t ArrowDown');
    expect(await callName()).toBe('countStock');
    await press('ArrowRight End');
    expect(await texts('[aria-level="3"] .function-name')).toEqual([
      ...Array(3).fill('unitsIn'),
      ...Array(2).fill('shelves.map callback'),
    ]);
    await press('End ArrowLeft ArrowLeft');
    expect(await texts('[aria-level="3"]')).toEqual([]);
    expect(await texts('[aria-selected="true"] .function-name')).toEqual(['countStock']);
  });

  test('unfolds the values of a line, and their parts', async () => {
    await open();
    await openFunction('countStock');
    await moveTo(13);
    await press('ArrowRight Tab Enter');
    expect(await texts('.unfolded .parts > * > :is(.name, summary)')).toEqual([
      'total:',
      "names:['NORTH', 'SOUTH']",
    ]);
    await press('Tab Space');
    expect(await texts('.parts .parts > *')).toEqual(["0:'NORTH'", "1:'SOUTH'"]);
    await press('ArrowLeft');
    expect([await texts('.unfolded'), await cursor()]).toEqual([[], 13]);
  });

  test('finds where a value first appeared', async () => {
    await open();
    await press('/');
    await page.keyboard.type('16');
    expect((await texts('.results code'))[0]).toBe('total: 16');
    await press('Enter s');
    expect([await callName(), await cursor()]).toEqual(['countStock', 9]);
    expect(await beside(9)).toContain('total = 16');

    // Keys that move the page are plain letters in the field.
    await press('/');
    await page.keyboard.type('n[f1');
    expect((await texts('.results'))[0]).toMatch(/^No recorded value has this text/);
    expect(await callName()).toBe('countStock');
    await press('Escape');
    expect(await page.isVisible('[role="tree"]')).toBe(true);
  });

  test('lists its keys', async () => {
    await open();
    await press('?');
    expect(await page.isVisible('dialog')).toBe(true);
    await press('Escape');
    expect(await page.isVisible('dialog')).toBe(false);
    expect(await page.locator('.line:focus').count()).toBe(1);
  });

  test.each(['light', 'dark'])('can be read in the %s scheme', async (colorScheme) => {
    await open(undefined, { colorScheme });
    const ground = luminance(await styleOf('body', 'backgroundColor'));
    expect(ground > 0.5).toBe(colorScheme === 'light');
    for (const selector of ['h1', '.ran .keyword', '.ran .literal', '.value', '.link', '.name']) {
      const ink = luminance(await styleOf(selector, 'color'));
      const contrast = (Math.max(ink, ground) + 0.05) / (Math.min(ink, ground) + 0.05);
      expect(contrast, selector).toBeGreaterThan(4.5);
    }
  });

  test('has a policy that forbids loading anything', async () => {
    await open();
    app.write('out/dot.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>');
    const outcome = await page.evaluate(`new Promise((resolve) => {
      Object.assign(new Image(), { src: 'dot.svg', onload: () => resolve('loaded') });
      addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
    })`);
    expect(outcome).toBe('img-src');
    await page.close();
    incidents = [];
  });

  test('keeps source, values and titles as text', async () => {
    const markup = '</script><!--<script><img src=dot.svg><b id=injected>';
    await openFailure(
      'markup',
      `test('${markup}', () => {
        // \u202e reversed \u001b[31m ${markup}
        const found = { ['${markup}']: '${markup}' + '\u202e\\0' };
        const greeting = new Map([['שלום', 2]]);
        throw new Error(Object.values(found)[0]);
      });`,
    );
    await moveTo(4);
    await press('ArrowRight Tab Enter');
    expect(await texts('h1')).toEqual([markup]);
    expect(await page.title()).toContain(markup);
    expect(await texts('.comment')).toEqual([`// \\u202e reversed \\u001b[31m ${markup}`]);
    expect(await texts('.unfolded .parts > *')).toEqual([`'${markup}':'${markup}\\u202e\\u0000'`]);
    expect(await texts(`${line(5)} .note bdi`)).toEqual(['שלום']);
    expect(await page.locator('body :is(img, script, #injected)').count()).toBe(0);
    expect((await texts('body'))[0]).not.toMatch(/[^\P{Cc}\n\t]|\p{Bidi_C}/u);
  });

  test('has no secret, in a value or in the source', async () => {
    const password = 'correct-horse-battery';
    const [used, commented, templated] = ['Zq7x', 'Lm3v', 'Rt9k'].map((run) =>
      ['ghp', `${run}4Hd8Ws2Ny6Bc1Jf5Pg0Ua3Ke7Xo9Vi2T`].join('_'),
    );
    await openFailure(
      'secrets',
      `// Before the rotation: ${commented}
      const unused = () => \`
        ${templated}
      \`;
      const signIn = (account, header) => {
        throw new Error('Refused ' + header + ' of ' + account.user);
      };
      test('signs in', () => {
        const account = { user: 'ada', password: '${password}' };
        signIn(account, 'token ${used}');
      });`,
    );
    for (const secret of [password, used, commented, templated, app.dir]) {
      expect(app.read('secrets.html').includes(secret), secret).toBe(false);
    }
    expect((await texts('.call-values'))[0]).toContain("user: 'ada', password: [redacted]");
    await press('u');
    expect((await texts('.source'))[0]).toContain(`password: '${'*'.repeat(password.length)}'`);
  });

  test('leads to an error that the code swallowed, and to where the test was waiting', async () => {
    app.write(
      'load.js',
      `export async function load(text) {
        try {
          JSON.parse(text);
        } catch {}
        await new Promise((resolve) => setTimeout(resolve, 3000));
      }`,
    );
    await openFailure(
      'waits',
      `import { load } from './load.js';
      test('loads', { timeout: 1000 }, () => load('{'));`,
    );
    expect(await texts('.findings h2')).toEqual([
      'When its time ran out, the test was waiting at',
      'The code swallowed 1 error',
    ]);
    expect(await beside(5)).toContain('still waiting');
    await page.click('.findings :text-is("load.js:4")');
    expect(await cursor()).toBe(4);
    expect((await beside(4))[0]).toMatch(/^caught SyntaxError/);
  });

  test('reaches the end of a recursion that is thousands of calls deep', async () => {
    await openFailure(
      'deep',
      `function descend(depth) {
        if (depth === 2000) throw new Error('The bottom');
        descend(depth + 1);
      }
      test('descends', () => descend(0));`,
    );
    expect(await texts('[aria-selected="true"]')).toEqual(['descend(2000)threw']);
    const { x, width } = await page.locator('[aria-selected="true"] .function-name').boundingBox();
    expect(x + width).toBeLessThan(260);
    expect(await page.locator('[role="treeitem"]').count()).toBeLessThan(40);
  });
});

/** As WCAG defines it, of a colour such as `rgb(1, 2, 3)`. */
function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((byte) => {
    const share = byte / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
