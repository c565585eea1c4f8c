// The Vitest plugin keeps rewritten files. register-cache.test.ts has what the two caches share.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { contains, equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, toolchains } from './harness/project.js';
import { openVitest, V4, V5 } from './harness/vitest-versions.js';

const CONFIG = `
import { createRequire } from 'node:module';
import { checkmust } from 'checkmust/vitest';
process.on('exit', () => {
  const files = Object.keys(createRequire(import.meta.url).cache);
  const loaded = [/@babel.parser/, /rewriter/].filter((name) => files.some((file) => name.test(file)));
  console.log('parser and planner:', loaded.length);
});
// Vitest 5 has a cache of its own, in front of all plugins.
const test = { include: ['*.case.ts'], fsModuleCache: false };
export default { plugins: [checkmust({ upgrade: true })], test };`;

const source = (size: number) => `import { check } from 'checkmust';
import { expect, test } from 'vitest';
const cart = { size: ${size} as number };
test('fails', () => {
  check('always');
  check(cart.size === 0);
  expect(cart.size + 1).toBe(0);
});
`;

describe.each(toolchains([V4], [V5]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await openVitest(toolchain);
  });

  /** A package with a node_modules, and so a cache, of its own. */
  function folder(name: string, text: string) {
    const root = `cached/${name}`;
    app.write(`${root}/package.json`, '{ "type": "module" }');
    app.write(`${root}/vitest.config.js`, CONFIG);
    app.write(`${root}/cart.case.ts`, text);
    mkdirSync(join(app.dir, root, 'node_modules'));
    const run = async () => {
      const { output, stdout } = await app.run(`cd ${root} && vitest run`);
      const loaded = Number(/parser and planner: (\d)/.exec(stdout)?.[1]);
      return { output, loaded, failures: /Failed Tests[^]*\[\d+\/\d+\]/.exec(output)?.[0] };
    };
    return { root, run };
  }

  test('a second run has the same reports and warnings, without parser or planner', async () => {
    const { root, run } = folder('again', source(41));
    const [first, second] = [await run(), await run()];
    must(equal([first.loaded, second.loaded], [2, 0]), second.output);
    must(
      /cart\.size === 0\)\n.*\n.* 41 +false[^]*cart\.case\.ts:7:25/.test(first.output),
      first.output,
    );
    must(equal(second.failures, first.failures));
    must([first, second].every(({ output }) => contains(output, 'cart.case.ts:5:')));

    app.write(`${root}/cart.case.ts`, source(42));
    const changed = await run();
    must(/ 42 +false/.test(changed.output), changed.output);
    must(readdirSync(join(app.dir, root, 'node_modules/.cache/checkmust')).length === 1);
  });

  test('a fault in the source stops the file at its place', async () => {
    const { run } = folder('fault', "import { equal } from 'checkmust';\n\nequal(1, 2);\n");
    const { output } = await run();
    must(/Plugin: checkmust\n +File: .*cart\.case\.ts:3:0/.test(output), output);
  });
});
