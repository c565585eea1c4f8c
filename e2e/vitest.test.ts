import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { chromium } from './harness/chromium.js';
import { conformance, type Runner } from './harness/conformance.js';
import { type Project, project, toolchains } from './harness/project.js';
import { byTitle, occurrences, readJestJson, type Result } from './harness/results.js';
import { EVERY_VERSION, isAtLeast, openVitest, V3, V4, V5 } from './harness/vitest-versions.js';

const REPORTERS =
  '--reporter default --reporter json --reporter junit --outputFile.json out.json --outputFile.junit junit.xml';

async function report(app: Project, args: string, env = {}) {
  const run = await app.run(`vitest run ${REPORTERS} --testTimeout 60000 ${args}`, env);
  if (!existsSync(join(app.dir, 'out.json'))) throw new Error(run.output);
  return { ...run, tests: readJestJson(app.read('out.json')), junit: app.read('junit.xml') };
}

const vitest = (flags: string): Runner => ({
  project: 'vitest',
  report: (app, files) => report(app, `${flags} ${files}`),
});

describe.each(toolchains([V4], EVERY_VERSION))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await openVitest(toolchain);
  });

  describe('forks', () => conformance(vitest('--pool forks'), toolchain));

  describe('in TypeScript', () => {
    let output: string, tests: Record<string, Result>;
    beforeAll(async () => {
      const run = await report(app, '--reporter verbose own/application own/features own/shared');
      [output, tests] = [run.output, byTitle(run.tests)];
    });

    test('a check in application code has its own code frame, and the line of the test', () => {
      const expected = `CheckError: check 0.0.0 failed: takes too much (src/stock.ts:8:3)

  check(shelf.count >= wanted)
              │     │  │
              1     │  2
                    false

  called from own/application.test.ts:10:3
 ❯ take src/stock.ts:8:3
      6|
      7| export function take(shelf: Shelf, wanted: number): void {
      8|   check(shelf.count >= wanted);
       |   ^
`;
      must(output.replace(/ +$/gm, '').includes(expected));
      must(!output.includes('Expected'));
    });

    test('fixtures, resetModules, timeouts, annotations and onTestFailed keep working', () => {
      must(tests['uses a fixture'].text.includes('check(port === 443)'));
      must(tests['loads the runtime again'].text.includes('carried on'));
      must(/before the timeout[^]*Error/.test(tests['times out'].text));
      must(!tests['annotates after a failed check'].text.includes('Cannot annotate'));
      must(output.includes('onTestFailed saw 1'));
    });

    test('a check that fails in onTestFailed counts against that test', () => {
      must(tests['fails again in onTestFailed'].text.includes('while cleaning up'));
    });

    test('the hooks of concurrent tests blame their own test', () => {
      must(tests['guilty in its hook'].text.includes('failed: guilty in its hook'));
      must(tests['innocent in its hook'].status === 'passed');
    });

    test('so do their fixtures and clean-ups', () => {
      const { text } = tests['guilty in its clean-ups'];
      must(/in a fixture[^]*in a clean-up[^]*in a teardown[^]*when finished/.test(text));
      must(tests['innocent in its clean-ups'].status === 'passed');
    });

    test.runIf(isAtLeast(toolchain, 4.1))('a check in aroundEach fails that test alone', () => {
      must(/on the way in[^]*on the way out/.test(tests['guilty around it'].text));
      must(tests['innocent around it'].status === 'passed');
    });

    test('the verbose reporter prints a failed must once, and its error keeps the failure', () => {
      must(tests['fails a must'].text.includes('must(failure.kind'));
      must(output.includes('a must in beforeAll'));
      must(!output.includes('Serialized Error'));
    });

    test("what a file's or worker's fixture starts belongs to no one test", () => {
      must(tests['is the first to ask'].status === 'passed');
      must(tests['finds the variables still set'].status === 'passed');
      must(tests['calls the server badly'].text.includes('failed: calls the server badly'));
      must(tests['asks for a fixture whose check fails'].text.includes('stops the set-up'));
      must(!/after its test had ended|carried on regardless/.test(output));
    });
  });

  test('checks count towards expect.assertions and requireAssertions', async () => {
    const { tests } = await report(app, '--expect.requireAssertions own/counting');
    const failed = tests.filter(({ status }) => status !== 'passed');
    const firstLines = failed.map(({ title, text }) => [title, text.split('\n')[0]]);
    must(
      equal(firstLines, [
        ['counts too few', 'Error: expected number of assertions to be 2, but got 1'],
        ['has nothing', 'Error: expected any number of assertion, but got none'],
      ]),
    );
  });

  describe('checks that never ran', () => {
    const named = (output) => output.match(/checkmust: .*/g) ?? [];
    const NEVER_RAN = [
      'checkmust: check 1.0.1 never ran: empty loop (own/unreached.test.ts:9:28)',
      'checkmust: must 2.0.0 never ran: silent callback (own/unreached.test.ts:13:53)',
      'checkmust: check 3.0.0 never ran: no row reaches it 1 (own/unreached.test.ts:17:16)',
    ];

    test('get a warning, with no false alarm', async () => {
      const { code, output } = await report(app, 'own/unreached');
      must(equal(named(output), NEVER_RAN));
      must(code === 0);
    });

    test('are excused when a filter leaves out the row that reaches them', async () => {
      const { code, output } = await report(app, 'own/unreached -t "reaches it 1|suite 1"');
      must(equal([code, named(output)], [0, []]));
    });

    test("are left alone under unreached: 'off'", async () => {
      app.write('off.config.ts', app.read('strict.config.ts').replace('fail', 'off'));
      const { code, output } = await report(app, '-c off.config.ts own/unreached');
      must(equal([code, named(output)], [0, []]));
    });

    test("fail under unreached: 'fail'", async () => {
      const { code, output, tests } = await report(app, '-c strict.config.ts own/unreached');
      const failed = tests.filter(({ status }) => status === 'failed');
      must(
        equal(
          failed.map(({ text }) => text),
          NEVER_RAN.slice(0, 2),
        ),
      );
      must(output.includes(NEVER_RAN[2]));
      must(code === 1);
    });
  });
});

describe.each(toolchains([V4], [V3, V5]))('$title', (toolchain) => {
  const open = () => openVitest(toolchain);

  describe.each([
    ['threads, in test.projects', '--pool threads -c projects.config.ts'],
    ['vmThreads', '--pool vmThreads'],
    ['vmForks', '--pool vmForks'],
    ['without isolation', '--no-isolate --maxWorkers 1'],
  ])('%s', (_, flags) => conformance(vitest(flags), toolchain));

  test('shards that are merged keep every report and tag', async () => {
    const app = await open();
    const files = 'cases/hooks cases/concurrent cases/late own/application';
    const headers = (output) => output.match(/check \S+ failed.*/g).toSorted();
    const whole = await app.run(`vitest run ${files}`);
    for (const shard of [1, 2]) {
      await app.run(`vitest run --reporter blob --shard ${shard}/2 ${files}`);
    }
    const merged = await app.run('vitest run --merge-reports');
    must(new Set(headers(whole.output)).size === 6);
    must(equal(headers(merged.output), headers(whole.output)));
    must(occurrences(merged.output, '│') === occurrences(whole.output, '│'));
    must(merged.code === 1);
  });

  test("reports take their colour from the terminal of Vitest's main process", async () => {
    const app = await open();
    app.write('terminal.cjs', 'if (!process.send) process.stderr.isTTY = true;');
    const isColoured = async (NO_COLOR) => {
      const env = { NO_COLOR, NODE_OPTIONS: '--require ./terminal.cjs' };
      const { tests } = await report(app, 'own/application', env);
      return tests[0].text.includes('\x1b[');
    };
    must(equal([await isColoured(undefined), await isColoured('1')], [true, false]));
  });
});

const inChromium = (vitest: string, node: number) => ({
  node,
  tools: {
    vitest,
    '@vitest/coverage-v8': vitest,
    '@vitest/browser-playwright': vitest,
    playwright: 'npm:playwright-core@1',
  },
});

describe.each(toolchains([], [inChromium('4.1', 20), inChromium('5', 24)]))(
  'Chromium: $title',
  (toolchain) => {
    const runner: Runner = {
      project: 'vitest',
      add: ['vitest-browser'],
      lacks: ['clean-up', 'caller'],
      report: (app, files) =>
        report(app, `-c browser.config.ts ${files}`, { CHROMIUM: chromium() }),
    };
    conformance(runner, toolchain);

    test('an upgraded assertion loads the reports only when it has failed its test', async () => {
      const app = await project('vitest', { ...toolchain, add: ['conformance', ...runner.add] });
      const { tests, output } = await runner.report(app, 'upgraded.browser');
      must(
        equal(
          tests.map(({ status }) => status),
          ['passed', 'failed', 'passed'],
        ),
        output,
      );
      must(tests[1].text.includes("user.roles is ['editor']"), output);
    });

    test('a check that never ran gets its warning', async () => {
      const app = await project('vitest', { ...toolchain, add: ['conformance', ...runner.add] });
      const { output } = await runner.report(app, 'own/unreached');
      must(output.includes('check 1.0.1 never ran: empty loop'));
    });
  },
);
