import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { equal, must, rejects } from 'checkmust';
import { onTestFinished, test } from 'vitest';
import { apiReports } from '../api-report.js';

function reportsOf(files: Record<string, string>, exports: object = { '.': './index.js' }) {
  const dir = mkdtempSync(join(tmpdir(), 'checkmust-api-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ name: 'shop', exports }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  return apiReports(dir);
}

const REPORT = `// shop (default)

export { buy };

function buy(options: Options): Plugin;

// Not exported, but part of the types above.

type Mode = 'now' | 'later';

interface Options {
  mode?: Mode;
}

import { Plugin } from 'vite';
`;

test('a report has the exports and every type that they reach, and nothing else', async () => {
  const reports = await reportsOf({
    'index.d.ts': `import { Plugin } from 'vite';
      interface Unused {}
      interface Options { mode?: Mode }
      type Mode = 'now' | 'later';
      declare function buy(options: Options): Plugin;
      export { buy };`,
  });
  must(equal(reports, { 'index.txt': REPORT }));
});

test('files, order, comments and the numbers that a bundler adds do not show', async () => {
  const reports = await reportsOf({
    'index.d.ts': "export * from './buy.js';",
    'buy.d.ts': `import type { Plugin } from 'vite';
      import type { Options } from './options.js';
      /** Buys. */
      export declare function buy(options: Options): Plugin;`,
    'options.d.ts': `export type Mode$1 = "now" | "later";
      export interface Options {
        /** When. */
        mode?: Mode$1;
      }`,
  });
  must(equal(reports, { 'index.txt': REPORT }));
});

test('each entry has a report, so it needs declarations', async () => {
  const exports = { '.': './index.js', './kit': { import: './kit.js' } };
  const files = { 'index.d.ts': 'export {};' };
  must(await rejects(reportsOf(files, exports), 'kit.d.ts is missing'));
  const reports = await reportsOf({ ...files, 'kit.d.ts': 'export {};' }, exports);
  must(equal(Object.keys(reports), ['index.txt', 'kit.txt']));
});
