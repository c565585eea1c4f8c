import { equal, must } from 'checkmust';
import { describe, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { type Comparison, sameWithSetUp } from './harness/neutrality.js';
import { adapterTests } from './harness/node-runners.js';
import {
  EARLY_NODE_22,
  isMatrix,
  NEWEST_NODE_22,
  type Project,
  project,
  toolchains,
} from './harness/project.js';

const ADD = ['neutral', 'mocha-neutral'];

const mocha = (flags = ''): Runner => ({
  project: 'mocha',
  add: ADD,
  lacks: ['concurrent', 'expected'],
  async report(app, files) {
    const run = (more) => app.run(`mocha ${flags} ${more} ${files}`);
    const [forPeople] = await Promise.all([
      run(''),
      run('--reporter json --reporter-option output=out.json'),
      run('--reporter xunit --reporter-option output=junit.xml'),
    ]);
    const { passes, pending, failures } = JSON.parse(app.read('out.json'));
    const tests = Object.entries({ passed: passes, skipped: pending, failed: failures }).flatMap(
      ([status, list]) => list.map(({ title, err }) => ({ title, status, text: err?.stack ?? '' })),
    );
    return { ...forPeople, tests, junit: app.read('junit.xml') };
  },
});

const SET_UP = '--require checkmust/register --require checkmust/mocha';

const neutral = (flags: string, baseline: Comparison['baseline'], driver = ''): Comparison => ({
  run: (setUp) =>
    `cd neutral && ${driver} mocha --no-config --reporter ./reporter.js ${setUp ? SET_UP : ''} ` +
    `--timeout 60000 --require ./root-hooks.js ${flags}`,
  baseline,
  // Up to Node 22, AsyncLocalStorage adds this frame. The adapter can take it out of what a test
  // throws, as the test of whole stacks shows, but not out of errors that Mocha makes later.
  steady: (text) => text.replace(/(\n| \| ) +at process\.callbackTrampoline \(.*?\)/g, ''),
});

const EVERY_FEATURE = { code: 23, output: /\d\d passing[^]*23 failing/, events: 300 };

function ownTests(open: () => Promise<Project>, config: string[]) {
  adapterTests(open, (file) => `mocha ${file}`, config);

  test('a check that fails in afterEach counts against that try alone', async () => {
    const app = await open();
    const passing = await app.run('mocha retries.cjs --grep passes:');
    const tries = (count: number) =>
      [1, 2, 3]
        .slice(0, count)
        .map((n) => `before${n} body${n} after`)
        .join(' ');
    must(
      equal(passing.output.match(/^passes: .*/gm), [
        `passes: hook: ${tries(2)}`,
        `passes: body and hook: ${tries(2)}`,
        `passes: hook, then body: ${tries(3)}`,
        `passes: body, then hook: ${tries(3)}`,
      ]),
    );
    must(passing.output.includes('4 passing') && !passing.output.includes('failed'));
    must(passing.code === 0);

    const failing = await app.run('mocha retries.cjs --grep fails:');
    must(
      equal(failing.output.match(/in afterEach of try \d/g), [
        'in afterEach of try 3',
        'in afterEach of try 1',
      ]),
    );
    must(failing.code === 2);
  });

  test('a failure over the symbols that Node puts on a promise gets a warning', async () => {
    const app = await open();
    const { code, output } = await app.run('mocha promise.cjs');
    const hasSymbols = parseInt((await app.run('node -p process.versions.node')).stdout) < 24;
    must(/symbols on a promise.*use Node 24/.test(output) === hasSymbols, output);
    must(code === Number(hasSymbols));
  });

  describe('a project that does not use checkmust runs the same', () => {
    test('in one process', async () => {
      await sameWithSetUp(await open(), {
        ...neutral('--check-leaks tests', EVERY_FEATURE),
        alsoUpgraded: true,
      });
    });

    test('with whole stacks', async () => {
      const baseline = { code: 3, output: /mocha.lib.runnable/, events: 20 };
      const flags = '--full-trace --grep "throws$|a cause|an assert" tests';
      await sameWithSetUp(await open(), {
        ...neutral(flags, baseline),
        // V8 names a frame when the stack is first read, and Node clears this method after its call.
        steady: (text) => text.replaceAll('Immediate._onImmediate', 'Immediate.<anonymous>'),
      });
    });

    test.runIf(isMatrix)('in parallel', async () => {
      // Files are reported as they end, so only the events of each file have an order.
      const flags = '--parallel --jobs 2 tests | grep -E "^ +[0-9]+ (passing|pending|failing)"';
      const comparison = neutral(flags, { ...EVERY_FEATURE, code: 0 });
      await sameWithSetUp(await open(), {
        ...comparison,
        parallel: true,
        // A worker keeps ten frames. The adapter's lie below the user's, and displace only these.
        steady: (text) =>
          text.replace(/ \| +at [^|\n]*(node:|node_modules\/mocha\/)[^|\n]*[^ |\n]/g, ''),
      });
    });

    test.runIf(isMatrix).each([
      ['--bail tests', 1],
      ['--dry-run tests', 0],
      ['--async-only --forbid-pending --retries 1 --grep "skips itself|passes" tests', 9],
    ])('with %s', async (flags, code) => {
      await sameWithSetUp(await open(), neutral(flags, { code, output: /passing/, events: 10 }));
    });

    test.runIf(isMatrix)('in watch mode', async () => {
      const baseline = { code: 0, output: /is 1\n.*is 2\nthe value changed/, events: 8 };
      const flags = '--watch --watch-files watched watched/spec.js';
      const comparison = neutral(flags, baseline, 'node watch.js waiting');
      await sameWithSetUp(await open(), { ...comparison, repeats: true });
    });
  });
}

describe.each(
  toolchains(
    [{}],
    [
      { node: 20, tools: { mocha: '11' } },
      { node: EARLY_NODE_22, tools: { mocha: '11' } },
    ],
  ),
)('CommonJS through Babel: $title', (toolchain) => {
  const add = ['mocha-babel', ...ADD];
  conformance({ ...mocha(), add }, toolchain);
  const open = () => project('mocha', { ...toolchain, add: ['conformance', ...add] });
  ownTests(open, ['.mocharc.json', 'babel.config.json']);
});

describe.each(toolchains([], [{}, { tools: { mocha: '11' } }, { node: NEWEST_NODE_22 }]))(
  'ES modules: $title',
  (toolchain) => {
    describe('in one process', () => conformance(mocha(), toolchain));
    describe('in parallel', () => conformance(mocha('--parallel --jobs 2'), toolchain));
    const open = () => project('mocha', { ...toolchain, add: ['conformance', ...ADD] });
    ownTests(open, ['.mocharc.json']);
  },
);
