// The ways in which a project may have Vitest load its files, and the plugin with them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { nodeMajor, type Project, toolchains } from './harness/project.js';
import { occurrences } from './harness/results.js';
import { isAtLeast, openVitest, V3, V4, V4_0, V5 } from './harness/vitest-versions.js';

const TWO_CHECKS = `
import { check } from 'checkmust';
import { test } from 'vitest';
const size = 41;
test('fails twice', () => {
  check(size + 1 === 0, 'the first');
  check(size + 1 === 1, 'the second');
});
`;

/** A code frame quotes both messages, so this looks for two reports. */
const isSoft = (output: string) => /^ +the first$[^]*^ +the second$/m.test(output);
const hasValues = (output: string) => /│[^]*\b42\b/.test(output);

describe.each(toolchains([V4], [V3, V4_0, V4, V5]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await openVitest(toolchain);
  });

  /** Writes a project below the installed one. `OPTIONS` in the environment are the plugin's. */
  function below(name: string, settings: string, files: Record<string, string> = {}) {
    const config = `
      import { checkmust } from 'checkmust/vitest';
      const plugins = [checkmust(JSON.parse(process.env.OPTIONS))];
      export default { plugins, test: { include: ['*.case.js'], ${settings} } };`;
    const all = {
      'package.json': '{ "type": "module" }',
      'vitest.config.js': config,
      'one.case.js': TWO_CHECKS,
      'two.case.js': TWO_CHECKS,
      ...files,
    };
    const folder = `below/${name}`;
    for (const [file, text] of Object.entries(all)) app.write(`${folder}/${file}`, text);
    return (args: string, options = {}) =>
      app.run(`cd ${folder} && vitest run ${args}`, { OPTIONS: JSON.stringify(options) });
  }

  test('jsdom runs with checkmust installed in a parent folder', async () => {
    const { output } = await below('jsdom', `environment: 'jsdom'`)('one');
    must(isSoft(output) && hasValues(output), output);
  });

  describe.runIf(isAtLeast(toolchain, 4.1))('without the module runner', () => {
    const native = 'experimental: { viteModuleRunner: false }';

    test('checks are soft in every file, and a warning names the way to get values', async () => {
      const { output } = await below('native', native)('--no-isolate --maxWorkers 1');
      must(/Tests +2 failed/.test(output), output);
      must(
        isSoft(output) && occurrences(output, 'FAIL') >= 4 && !output.includes('after its test'),
        output,
      );
      must(output.includes("execArgv: ['--import', 'checkmust/register']"), output);
    });

    test('that way gives values, and no warning', async () => {
      const execArgv = "execArgv: ['--import', 'checkmust/register']";
      const { output } = await below('registered', `${native}, ${execArgv}`)('one');
      must(isSoft(output) && hasValues(output), output);
      must(!output.includes('viteModuleRunner'), output);
    });
  });

  test.runIf(isAtLeast(toolchain, 4))('the module cache is keyed on our options', async () => {
    const cache = "fsModuleCache: true, fsModuleCachePath: './cache'";
    const run = below('cache', isAtLeast(toolchain, 5) ? cache : `experimental: { ${cache} }`);
    rmSync(join(app.dir, 'below/cache/cache'), { recursive: true, force: true });
    const stripped = await run('one', { mode: 'strip' });
    must(stripped.code === 0, stripped.output);
    must((await app.run('ls below/cache/cache')).stdout !== '');
    const full = await run('one');
    must(full.code === 1 && hasValues(full.output), full.output);
    const text = await run('one', { mode: 'text' });
    must(text.code === 1 && !hasValues(text.output), text.output);
  });

  test('a relative entry of modules that a project with another root misses gets a warning', async () => {
    const projects = `projects: [{ extends: true, test: { name: 'inner', root: './inner' } }]`;
    const run = below('roots', projects, {
      'support.js': "export { check } from 'checkmust';",
      'inner/one.case.js': TWO_CHECKS.replace("'checkmust'", "'../support.js'"),
    });
    const { output } = await run('', { modules: ['./support.js'] });
    must(/modules.*\.\/support\.js|\.\/support\.js.*modules/.test(output), output);
  });

  test('a comparison of promises passes as without us, or fails with the reason', async () => {
    const run = below('promises', 'globals: true', {
      'one.case.js': `test('compares', () => {
        expect({ ready: Promise.resolve() }).toEqual({ ready: Promise.resolve() });
      });`,
    });
    const { code, output } = await run('one');
    const isMarked = nodeMajor(toolchain) < 24;
    must(code === (isMarked ? 1 : 0), output);
    must(output.includes('Compare what they resolve to, or use Node 24.') === isMarked, output);
  });

  describe('with a custom runner', () => {
    const base = isAtLeast(toolchain, 4.1)
      ? "import { TestRunner as Base } from 'vitest';"
      : "import { VitestTestRunner as Base } from 'vitest/runners';";
    const runWith = (name: string, methods: string) =>
      below(name, "runner: './runner.js'", {
        'runner.js': `${base} export default class extends Base { ${methods} }`,
      })('one');

    test('its methods run, and checks are soft', async () => {
      const { output } = await runWith('runner', "onTaskFinished() { console.log('its own') }");
      must(isSoft(output) && output.includes('its own'), output);
      must(!output.includes('hides its tests'), output);
    });

    test('one that shuts us out gets a warning, and a failed check still fails', async () => {
      const methods = 'onBeforeRunSuite() {} onBeforeTryTask() {} onAfterRunSuite() {}';
      const { code, output } = await runWith('foreign', methods);
      must(output.includes('hides its tests') && output.includes('the first'), output);
      must(code === 1);
    });
  });
});
