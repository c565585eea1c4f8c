import { equal, must } from 'checkmust';
import { describe, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { type Comparison, sameWithSetUp } from './harness/neutrality.js';
import { adapterTests } from './harness/node-runners.js';
import { EARLY_NODE_22, isMatrix, NEWEST_NODE_22, project, toolchains } from './harness/project.js';
import { byTitle, readJestJson } from './harness/results.js';

const ADD = ['jest-words', 'neutral', 'jest-neutral'];

const jest = (flags = ''): Runner => ({
  project: 'jest',
  add: ADD,
  async report(app, files) {
    const reporters = '--reporters default --reporters jest-junit --json --outputFile out.json';
    const run = await app.run(`jest ${flags} ${reporters} --runTestsByPath ${files}`);
    return { ...run, tests: readJestJson(app.read('out.json')), junit: app.read('junit.xml') };
  },
});

const IN_WORKERS = '--maxWorkers 2';

const JEST_29 = { jest: '29', 'jest-environment-jsdom': '29' };

const neutral = (flags: string, baseline: Comparison['baseline'], env = ''): Comparison => ({
  // One stream after the other: Jest flushes each on a timer, so they interleave by chance.
  run: () =>
    `cd neutral && ${env} jest --ci ${flags} 2> "$RESULTS.err"; code=$?; cat "$RESULTS.err"; exit $code`,
  baseline,
});

const EVERY_FEATURE = { code: 1, output: /Test Suites: 6 failed, 3 passed/, events: 700 };

describe.each(
  toolchains(
    [{}],
    [
      {},
      { node: 20, tools: JEST_29 },
      { tools: JEST_29 },
      { node: EARLY_NODE_22, tools: JEST_29 },
      { node: NEWEST_NODE_22 },
    ],
  ),
)('babel-jest: $title', (toolchain) => {
  const open = () => project('jest', { ...toolchain, add: ['conformance', ...ADD] });

  describe('in workers', () => conformance(jest(IN_WORKERS), toolchain));

  adapterTests(open, (file) => `jest --runTestsByPath ${file}`, [
    'jest.config.cjs',
    'babel.config.json',
  ]);

  test('a check that fails after its file has ended still fails the run', async () => {
    const app = await open();
    const { code, output } = await app.run('jest --runInBand after-file.test.js');
    must(output.includes('failed: leaves a long timer behind'));
    must(/a worker cannot fail the run.*--runInBand/.test(output));
    must(code === 1);
  });

  test('a check that fails during a top-level afterAll fails the run, in workers', async () => {
    const app = await open();
    const { code, output } = await app.run(`jest ${IN_WORKERS} after-all.test.js passing.test.js`);
    must(/FAIL .*after-all[^]*failed: starts a job[^]*run by .*processChild/.test(output), output);
    must(code === 1);
  });

  test.each(['node', 'jsdom'])('checks count as assertions in %s', async (environment) => {
    const app = await open();
    await app.run(`jest --env ${environment} --json --outputFile own.json own.test.js`);
    const tests = byTitle(readJestJson(app.read('own.json')));
    must(tests['counts checks beside expect'].status === 'passed');
    must(tests['counts too few'].text.includes('received one assertion call'));
    must(tests['takes a done callback'].text.includes('failed: takes a done callback › slow'));
    must(/before the timeout[^]*Exceeded timeout/.test(tests['times out'].text));
    must(tests['loads the runtime again'].text.includes('failed: loads the runtime again'));
    must(/failed: is a generator[^]*first[^]*second/.test(tests['is a generator'].text));
  });

  test.runIf(toolchain.tools && toolchain.node)(
    'a promise in a snapshot gets a warning',
    async () => {
      const app = await open();
      const { output } = await app.run('jest --ci --runTestsByPath promise.test.js');
      must(/symbols on a promise.*use Node 24/.test(output), output);
    },
  );

  test('the adapter knows of -u', async () => {
    const { output } = await (await open()).run('jest -u --runTestsByPath cases/updating.test.js');
    must(output.includes('updating: true'), output);
  });

  describe('automock leaves checkmust real', () => {
    async function results(flags: string, env = {}) {
      const app = await open();
      await app.run(`jest --json --outputFile automock.json ${flags}`, env);
      return readJestJson(app.read('automock.json'));
    }

    test.each([
      ['with the adapter', ''],
      ['without it', `--config '{}'`],
    ])('under jest.enableAutomock(), %s', async (_, flags) => {
      const tests = byTitle(await results(`${flags} --runTestsByPath automock.test.js`));
      must(tests['fails a check'].text.includes('check(1 === 2)'));
      must(tests['fails a must'].text.includes('must(1 === 3)'));
      must(/\[1\].*'old'.*'new'|- .*'(old|new)'/.test(tests['shows a diff'].text));
      must(tests['uses the kit'].status === 'passed');
      must(tests['still mocks the rest'].status === 'passed');
    });

    test.each(['--automock', `--config '{"automock":true}'`])('under %s', async (flags) => {
      const [result] = await results(`${flags} --runTestsByPath automock-config.test.js`);
      must(result.text.includes('check(1 === 2)'));
    });

    test('but a test may still ask for a mock of it', async () => {
      const [result] = await results('--runTestsByPath mocked.test.js');
      must(result.status === 'passed', result.text);
    });

    // Before these, Jest cannot automock an ES module.
    test.runIf(isMatrix && !toolchain.node && !toolchain.tools)('in an ES module', async () => {
      const config = { automock: true, transform: {}, testMatch: ['**/automock.test.mjs'] };
      const [result] = await results(`--config '${JSON.stringify(config)}'`, {
        NODE_OPTIONS: '--experimental-vm-modules',
      });
      must(/CheckError[^]*'old'/.test(result.text));
    });
  });

  describe('a project that does not use checkmust runs the same', () => {
    test('in one process, with coverage', async () => {
      const flags = '--runInBand --verbose --coverage --testLocationInResults tests/';
      const { output } = await sameWithSetUp(await open(), {
        ...neutral(flags, EVERY_FEATURE),
        alsoUpgraded: true,
      });
      must(/price\.js +\| +\d\d\.?\d* \|/.test(output));
    });

    test.runIf(isMatrix)("in workers, shuffled, with V8's coverage", async () => {
      const flags = `${IN_WORKERS} --randomize --seed 1 --coverage --coverageProvider v8 tests/`;
      const baseline = { ...EVERY_FEATURE, output: /reported 9 files[^]*price\.js/ };
      await sameWithSetUp(await open(), { ...neutral(flags, baseline, 'QUIET=1'), parallel: true });
    });

    test.runIf(isMatrix)('with --bail and a name filter', async () => {
      const baseline = { code: 1, output: /1 failed, 1 skipped, 1 of 9 total/, events: 20 };
      await sameWithSetUp(await open(), neutral('--runInBand --bail -t fails tests/', baseline));
    });

    test.runIf(isMatrix)('with --onlyChanged', async () => {
      const app = await open();
      const commit = 'git -c user.name=test -c user.email=test@example.com commit -qm start';
      await app.run(`cd neutral && git init -q && git add . && ${commit}`);
      app.write('neutral/watched/value.js', 'module.exports = 3;\n');
      const baseline = { code: 1, output: /value is 3[^]*1 failed, 1 total/, events: 10 };
      await sameWithSetUp(app, neutral('--onlyChanged', baseline));
    });

    test.runIf(isMatrix)('in watch mode', async () => {
      const { output } = await sameWithSetUp(await open(), {
        run: () => 'cd neutral && node watch.js "reported 1" jest --watchAll --runInBand watched/',
        baseline: { code: 0, output: /the value changed/, events: 15 },
        repeats: true,
      });
      must(equal(output.match(/value is \d/g), ['value is 1', 'value is 2']));
    });
  });
});

describe.each(toolchains([{}], [{}, { node: 20, tools: { jest: '29' } }]))(
  'ts-jest: $title',
  (toolchain) => {
    conformance({ ...jest('--runInBand'), project: 'ts-jest' }, toolchain);

    test('a project that does not use checkmust runs the same', async () => {
      const app = await project('ts-jest', { ...toolchain, add: ['conformance', ...ADD] });
      const baseline = { code: 1, output: /Tests: +\d\d failed, .*\d passed/, events: 200 };
      await sameWithSetUp(app, neutral('--runInBand tests/outcomes', baseline, 'TS_JEST=1'));
    });

    test('the pattern of the docs covers a .tsx test', async () => {
      const app = await project('ts-jest', { ...toolchain, add: ['conformance', ...ADD] });
      app.write(
        'tsx/size.test.tsx',
        "import { check } from 'checkmust';\nconst size: number = 2;\ntest('a', () => check(size > 3));",
      );
      const { output } = await app.run('jest --runInBand tsx/');
      must(/check\(size > 3\)\n.*\n +2 +false/.test(output), output);
    });
  },
);
