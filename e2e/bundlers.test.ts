import { must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project, toolchains } from './harness/project.js';

const BUILDS = {
  vite: 'vite build',
  rollup: 'rollup -c',
  esbuild: 'node esbuild.js',
  webpack: 'webpack',
};

const TEXT = `must 0.0.1 failed (src/account.js:5:3)

  no overdraft

  must(amount <= account.balance)
`;
const REPORT = `${TEXT}       │      │          │
       50     false      30
`;

describe.each(toolchains([{}], [{ tools: { 'playwright-core': '1' } }]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('bundlers', toolchain);
  });

  async function build(bundler: string, mode: string) {
    const built = await app.run(BUILDS[bundler], { CHECKS: mode });
    must(built.code === 0, built.output);
    const { stdout } = await app.run(`node dist/${bundler}.js`);
    return { log: built.output, bundle: app.read(`dist/${bundler}.js`), stdout };
  }

  describe.each(Object.keys(BUILDS))('%s', (bundler) => {
    test('the bundle reports values, and holds no path of this machine', async () => {
      const { log, bundle, stdout } = await build(bundler, 'full');
      must(stdout === REPORT);
      must(!bundle.includes(app.dir));
      must(log.includes('src/account.js:10:8: This condition is a function'));
      must(!log.includes('Another plugin'));
    });

    test("mode 'strip' leaves nothing of ours", async () => {
      const { bundle, stdout } = await build(bundler, 'strip');
      must(stdout === 'left: -20\n');
      must(!/checkmust|cm\d|overdraft/.test(bundle));
      must(bundle.length < 500);
    });
  });

  test("mode 'text' reports no values", async () => {
    must((await build('esbuild', 'text')).stdout === TEXT);
  });

  test('each plugin has the type that its bundler asks for', async () => {
    const { code, output } = await app.run(
      'tsc --noEmit --strict --skipLibCheck --module nodenext plugins.ts',
    );
    must(code === 0, output);
  });

  // `npm test` needs nothing but Node.
  test.runIf(isMatrix)(
    'the bundle runs in Chromium, under a policy that forbids eval',
    async () => {
      await build('vite', 'full');
      const { stdout, output } = await app.run('node browse.js');
      must(stdout === `eval: EvalError\n${REPORT}`, output);
    },
  );
});

describe.runIf(isMatrix)('the bundlers written in Rust', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('bundlers', { add: ['rust-bundlers'] });
  });

  async function bundleAndRun(line: string, bundle: string, env: object) {
    const built = await app.run(line, env);
    must(built.code === 0, built.output);
    return { log: built.output, stdout: (await app.run(`node dist/${bundle}.js`)).stdout };
  }

  test.each([
    ['rolldown', 'rolldown -c'],
    ['tsdown', 'tsdown'],
    ['rspack', 'rspack build'],
  ])('%s reports values, and passes warnings on', async (bundle, line) => {
    const { log, stdout } = await bundleAndRun(line, bundle, { CHECKS: 'full' });
    must(stdout === REPORT);
    must(log.includes('src/account.js:10:8: This condition is a function'));
    must(!/Another (plugin|loader)/.test(log));
  });

  test.each(['loader', 'plugin'])("Rspack's cache follows the mode of the %s", async (VIA) => {
    const outputIn = async (CHECKS: string) =>
      (await bundleAndRun('rspack build -c cached.config.js', VIA, { VIA, CHECKS })).stdout;
    must((await outputIn('strip')) === 'left: -20\n');
    must((await outputIn('text')) === TEXT);
    must((await outputIn('full')) === REPORT);
  });

  test('the loader names a fault in the source, with no stack of ours', async () => {
    app.write('src/bare.js', "import { equal } from 'checkmust';\nequal(1, 2);");
    const { code, output } = await app.run('rspack build --entry ./src/bare.js');
    must(output.includes('checkmust: src/bare.js:2:1: equal(1, 2) only returns'), output);
    must(!/^\W*at /m.test(output), output);
    must(code === 1);
  });

  test('the loader warns when another has changed a check before it', async () => {
    app.write('shift.cjs', 'module.exports = (text) => `\\n${text}`;');
    const rule = "{ test: /account/, use: ['checkmust/loader', './shift.cjs'] }";
    app.write('late.config.js', `export default { module: { rules: [${rule}] } };`);
    const { output } = await app.run('rspack build -c late.config.js --entry ./src/main.js');
    must(output.includes('Another loader changed this file before checkmust/loader'), output);
  });
});
