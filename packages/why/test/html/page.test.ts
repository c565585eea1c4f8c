// What needs no browser. e2e/why-html.test.ts opens the page in one.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { buildPage } from '../../../../scripts/build-why-page.js';
import { TraceIndex } from '../../src/analyze/trace-index.js';
import { SET_UP, TreeRows } from '../../src/html/browser/tree-rows.js';
import { documentOf } from '../../src/html/document.js';
import { checkPagePath, writePage } from '../../src/html/page-file.js';
import { tokensOf } from '../../src/html/tokens.js';
import { CommandError } from '../../src/trace/question.js';
import { record } from '../traced.js';

const MARKUP = '</script><!--<script>';
const assets = await buildPage();
const { recording } = await record({
  'main.ts': `const inner = (text) => text;
    const outer = (text) => inner(text);
    export default () => { throw new Error(outer('${MARKUP}')); };`,
});
const trace = {
  ...recording,
  savedAt: '2026-01-02T03:04:05.000Z',
  root: '/home/ada/shop',
  replay: { verdict: 'flaky', notes: ['The test is flaky.'] },
  files: recording.files.map((file) => ({ ...file, hash: 'c0ffee99', changedLines: [] })),
  coverage: [],
};

describe('the document', () => {
  const html = documentOf(trace, ['main.ts'], assets);
  const data = JSON.parse(/<script type[^>]*>(.*?)<\/script>/s.exec(html)[1]);

  test('holds markup of the trace as data, which ends no element', () => {
    expect(html.match(/<\/?script|<!--/gi)).toEqual(['<script', '</script', '<script', '</script']);
    expect(data.trace.files[0].text).toContain(MARKUP);
  });

  test('allows its own script and style, and nothing else', () => {
    const hash = (pattern) => createHash('sha256').update(pattern.exec(html)[1]).digest('base64');
    expect(/Content-Security-Policy" content="(.*?)"/.exec(html)[1].split('; ')).toEqual([
      "default-src 'none'",
      `script-src 'sha256-${hash(/<script>(.*?)<\/script>/s)}'`,
      `style-src 'sha256-${hash(/<style>(.*?)<\/style>/s)}'`,
      "base-uri 'none'",
      "form-action 'none'",
      "require-trusted-types-for 'script'",
    ]);
  });

  test("has neither the project's folder nor the hash of a file", () => {
    expect(html).not.toMatch(/\/home\/ada|c0ffee99/);
  });

  test('says what speaks against the trace', () => {
    expect(data.warnings).toEqual([
      'This trace is older than its sources. These have changed: main.ts.',
      'The test is flaky.',
    ]);
  });
});

describe('the file', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'checkmust-page-'));
  const at = (name) => join(folder, name);
  vi.stubGlobal('PAGE_ASSETS', assets);
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(at('index.html'), '<h1>Shop</h1>');
  fs.mkdirSync(at('folder.html'));

  test('gets its folders, and replaces an earlier page for its owner alone', () => {
    const path = at('new/deep/why.html');
    checkPagePath(path);
    expect(writePage(path, trace, 'new')).toMatch(
      /^Wrote the page of this trace: file:.*why.html$/,
    );
    fs.chmodSync(path, 0o644);
    checkPagePath(path);
    expect(writePage(path, trace, 'saved')).toContain('the trace saved at 2026-01-02T03:04:05');
    expect(fs.statSync(path).mode & 0o777).toBe(0o600);
    expect(fs.readdirSync(at('new/deep'))).toEqual(['why.html']);
  });

  test.each([
    // As in `checkmust why --html cart.test.ts`, where the test file was meant as the failure.
    ['cart.test.ts', /needs the name of the page to write, which ends in .html/],
    ['index.html', /would replace a file which checkmust did not write/],
    ['folder.html', /it is a folder/],
    ['index.html/deep/why.html', /index.html is not a folder/],
  ])('may not be %s', (name, message) => {
    expect(() => checkPagePath(at(name))).toThrow(message);
    expect(() => checkPagePath(at(name))).toThrow(CommandError);
  });

  test('leaves no draft where writing fails', () => {
    expect(() => writePage(at('folder.html'), trace, 'new')).toThrow(
      /^The page cannot be written to .*folder.html: .*Give --html another path/,
    );
    expect(fs.readdirSync(folder).filter((name) => /\d$/.test(name))).toEqual([]);
  });
});

describe('colours', () => {
  const coloured = (path, text) =>
    tokensOf({ path, text }).map(([start, end, kind]) => `${kind} ${text.slice(start, end)}`);

  test('tell a regular expression from a division, and a keyword from a name', () => {
    expect(coloured('a.ts', 'const type = a.default / 2 / f(/"/ as any); // it\'s')).toEqual([
      'keyword const',
      'literal 2',
      'callee f',
      'string /"/',
      'keyword as',
      "comment // it's",
    ]);
  });

  test('leave the text of JSX alone, and find the code in a template', () => {
    expect(coloured('a.js', "<p>if it's {`a${null}`}</p>")).toEqual([
      'string `',
      'string a',
      'literal null',
      'string `',
    ]);
  });

  test('are missing where a file does not parse', () => {
    expect(coloured('a.js', 'const pin = ****;')).toEqual([]);
  });
});

test('the tree unfolds to a call, and keeps the set-up apart', () => {
  const calls = trace.calls.map((call, id) => (id === 0 ? { ...call, phase: 'setup' } : call));
  const index = new TraceIndex({ ...trace, calls });
  const tree = new TreeRows(index);
  const drawn = () =>
    tree.rows.map(
      ({ call, depth }) => `${depth} ${call === SET_UP ? 'set-up' : index.functionOf(call).name}`,
    );
  const top = `0 ${index.functionOf(1).name}`;
  expect(drawn()).toEqual(['0 set-up', top, '1 outer']);
  tree.reveal(calls.length - 1);
  tree.reveal(0);
  expect(drawn()).toEqual(['0 set-up', '1 (module)', top, '1 outer', '2 inner']);
});
