import { equal, like, must } from 'checkmust';
import { describe, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { type Comparison, sameWithSetUp } from './harness/neutrality.js';
import { adapterTests } from './harness/node-runners.js';
import { EARLY_NODE_22, isMatrix, NEWEST_NODE_22, project, toolchains } from './harness/project.js';

const ADD = ['neutral', 'node-test-neutral'];
const NODE = 'node --import checkmust/register';

const nodeTest: Runner = {
  project: 'node-test',
  add: ADD,
  async report(app, files) {
    const reporters = Object.entries({
      spec: 'stdout',
      './reporter.js': 'out.json',
      junit: 'junit.xml',
    })
      .map(([name, to]) => `--test-reporter ${name} --test-reporter-destination ${to}`)
      .join(' ');
    const run = await app.run(`${NODE} --test ${reporters} ${files}`);
    return { ...run, tests: JSON.parse(app.read('out.json')), junit: app.read('junit.xml') };
  },
};

const neutral = (flags: string, baseline: Comparison['baseline'], driver = ''): Comparison => ({
  run: (setUp) => `cd neutral && ${driver} ${setUp ? NODE : 'node'} ${flags}`,
  baseline,
});

const EVERY_FEATURE = { code: 1, output: /pass \d\d\n. fail \d\d/, events: 40 };

describe.each(
  toolchains(
    [{ node: 20 }],
    [{ node: 20 }, { node: EARLY_NODE_22 }, { node: NEWEST_NODE_22 }, { node: 24 }],
  ),
)('$title', (toolchain) => {
  const open = () => project('node-test', { ...toolchain, add: ['conformance', ...ADD] });

  conformance(
    { ...nodeTest, lacks: toolchain.node === 24 ? ['retry'] : ['retry', 'expected'] },
    toolchain,
  );

  adapterTests(open, (file) => `${NODE} --test ${file}`);

  test('the adapter may be loaded twice, and says nothing where there are no tests', async () => {
    const app = await open();
    const twice = `${NODE} --import checkmust/node-test --require checkmust/node-test`;
    must(like(await app.run(`${twice} --eval 0`), { code: 0, output: '' }));
    const { code, output } = await app.run(`${twice} --test-reporter tap subtests.js`);
    must(
      equal(output.match(/(?<=^ *)(not )?ok .*/gm), [
        'not ok 1 - guilty child',
        'ok 2 - innocent child',
        'not ok 1 - parent',
        'not ok 2 - takes a done callback',
        'not ok 3 - fails in its after hook',
      ]),
    );
    must(
      equal(output.match(/(?<=check \S+ failed: ).*?(?= \()/g), [
        'guilty child',
        'takes a done callback',
        'fails in its after hook',
      ]),
    );
    must(code === 1);
  });

  test.runIf(toolchain.node === 24)('the adapter knows of --test-update-snapshots', async () => {
    const app = await open();
    const { output } = await app.run(
      `${NODE} --test --test-update-snapshots cases/updating.test.js`,
    );
    must(output.includes('updating: true'), output);
  });

  describe('a project that does not use checkmust runs the same', () => {
    test('in parallel processes, with coverage', async () => {
      const flags =
        '--test --test-concurrency 2 --experimental-test-coverage ' +
        '--test-reporter spec --test-reporter-destination stdout ' +
        '--test-reporter tap --test-reporter-destination "$RESULTS" tests/*';
      const comparison = { ...neutral(flags, EVERY_FEATURE), parallel: true, alsoUpgraded: true };
      const { output } = await sameWithSetUp(await open(), comparison);
      must(/price\.js +\| +\d\d\.\d+ \|/.test(output));
    });

    test.runIf(isMatrix).each([
      ['tests/outcomes.js', 1],
      ['--test --test-only tests/module.mjs', 0],
      ['--test --test-name-pattern "parent|child|mocks" tests/subtests.js tests/hooks.js', 1],
      ['--test --test-force-exit tests/subtests.js', 1],
    ])('with %s', async (flags, code) => {
      const comparison = neutral(flags, { code, output: /pass [1-9]/, events: 1 });
      await sameWithSetUp(await open(), { ...comparison, parallel: true });
    });

    test.runIf(isMatrix && toolchain.node === 24)('with every file in one process', async () => {
      const flags = '--test --test-isolation none tests/outcomes.js tests/subtests.js';
      await sameWithSetUp(await open(), neutral(flags, { ...EVERY_FEATURE, events: 5 }));
    });

    test.runIf(isMatrix)('in watch mode', async () => {
      const baseline = { code: 0, output: /is 1\n.*is 2\nthe value changed/, events: 2 };
      const flags = '--test --watch --test-reporter tap watched/spec.js';
      const comparison = neutral(flags, baseline, 'node watch.js duration_ms:');
      await sameWithSetUp(await open(), { ...comparison, repeats: true });
    });
  });
});
