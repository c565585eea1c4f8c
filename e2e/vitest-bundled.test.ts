// Angular's builder bundles each test with the code that it imports, and serves that from a `load` hook.
import { contains, must } from 'checkmust';
import { describe, test } from 'vitest';
import { toolchains } from './harness/project.js';
import { openVitest, V4, V5 } from './harness/vitest-versions.js';

const FILES = {
  'package.json': '{ "type": "module" }',
  'vitest.config.js': `
    import { checkmust } from 'checkmust/vitest';
    import { rolldown } from 'rolldown';
    async function load(id) {
      if (!id.endsWith('.case.ts')) return;
      const build = await rolldown({ input: id, external: ['checkmust', 'vitest'] });
      const { output } = await build.generate({ dir: 'src', sourcemap: 'hidden' });
      return { code: output[0].code, map: output[0].map };
    }
    const plugins = [{ name: 'bundled', enforce: 'pre', load }, checkmust()];
    export default { plugins, test: { include: ['src/*.case.ts'] } };`,
  'src/shop/cart.ts': `import { must } from 'checkmust';

export function total(prices: number[]): number {
  must(prices.length > 0);
  return prices.reduce((sum, price) => sum + price);
}
`,
  'src/cart.case.ts': `import { check } from 'checkmust';
import { test } from 'vitest';
import { total } from './shop/cart.js';

test('totals', () => {
  check(total([1, 2]) === 4);
  total([]);
});

test('skips a check', () => {
  for (const price of []) check(price > 0);
});
`,
};

describe.each(toolchains([V4], [V5]))('$title', (toolchain) => {
  test('reports from a bundle name the files and lines of its sources', async () => {
    const app = await openVitest(toolchain);
    for (const [file, text] of Object.entries(FILES)) app.write(`bundled/${file}`, text);
    const { output } = await app.run('cd bundled && vitest run');
    must(/failed: totals \(src\/cart\.case\.ts:6:\d+\)\n\n.*\n.*\n +3 +false/.test(output), output);
    must(/must \S+ failed.*\(src\/shop\/cart\.ts:4:/.test(output), output);
    must(/never ran: skips a check \(src\/cart\.case\.ts:11:/.test(output), output);
    must(!contains(output, 'Another plugin'), output);
  });
});
