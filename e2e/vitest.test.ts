import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { type Project, project, toolchains } from './harness/project.js';
import { byTitle, occurrences, readJestJson } from './harness/results.js';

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

const version = (vitest: string, node: number) => ({ node, tools: { vitest } });
const [V3, V4_0, V4, V5] = [version('3.2', 20), version('4.0', 20), {}, version('5', 24)];

describe.each(toolchains([V4], [V3, V4_0, version('3.2', 24), V4, V5]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('vitest', { ...toolchain, add: ['conformance'] });
  });

  describe('forks', () => conformance(vitest('--pool forks'), toolchain));

  describe('in TypeScript', () => {
    let output, tests;
    beforeAll(async () => {
      const run = await report(app, 'own/application own/features');
      [output, tests] = [run.output, byTitle(run.tests)];
    });

    test('a check in application code has its own code frame, and the line of the test', () => {
      expect(output.replace(/ +$/gm, ''))
        .toContain(`CheckError: check 0.0.0 failed: takes too much (src/stock.ts:8:3)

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
`);
      expect(output).not.toContain('Expected');
    });

    test('fixtures, resetModules, timeouts, annotations and onTestFailed keep working', () => {
      expect(tests['uses a fixture'].text).toContain('check(port === 443)');
      expect(tests['loads the runtime again'].text).toContain('carried on');
      expect(tests['times out'].text).toMatch(/before the timeout[^]*Error/);
      expect(tests['annotates after a failed check'].text).not.toContain('Cannot annotate');
      expect(output).toContain('onTestFailed saw 1');
    });

    test('the hooks of concurrent tests blame their own test', () => {
      expect(tests['guilty in its hook'].text).toContain('failed: guilty in its hook');
      expect(tests['innocent in its hook'].status).toBe('passed');
    });
  });

  test('checks count towards expect.assertions and requireAssertions', async () => {
    const { tests } = await report(app, '--expect.requireAssertions own/counting');
    const failed = tests.filter(({ status }) => status !== 'passed');
    expect(failed.map(({ title, text }) => [title, text.split('\n')[0]])).toEqual([
      ['counts too few', 'Error: expected number of assertions to be 2, but got 1'],
      ['has nothing', 'Error: expected any number of assertion, but got none'],
    ]);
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
      expect(named(output)).toEqual(NEVER_RAN);
      expect(code).toBe(0);
    });

    test('are excused when a filter leaves out the row that reaches them', async () => {
      const { code, output } = await report(app, 'own/unreached -t "reaches it 1|suite 1"');
      expect([code, named(output)]).toEqual([0, []]);
    });

    test("are left alone under unreached: 'off'", async () => {
      app.write('off.config.ts', app.read('strict.config.ts').replace('fail', 'off'));
      const { code, output } = await report(app, '-c off.config.ts own/unreached');
      expect([code, named(output)]).toEqual([0, []]);
    });

    test("fail under unreached: 'fail'", async () => {
      const { code, output, tests } = await report(app, '-c strict.config.ts own/unreached');
      const failed = tests.filter(({ status }) => status === 'failed');
      expect(failed.map(({ text }) => text)).toEqual(NEVER_RAN.slice(0, 2));
      expect(output).toContain(NEVER_RAN[2]);
      expect(code).toBe(1);
    });
  });
});

describe.each(toolchains([V4], [V3, V5]))('$title', (toolchain) => {
  const open = () => project('vitest', { ...toolchain, add: ['conformance'] });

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
    expect(new Set(headers(whole.output)).size).toBe(6);
    expect(headers(merged.output)).toEqual(headers(whole.output));
    expect(occurrences(merged.output, '│')).toBe(occurrences(whole.output, '│'));
    expect(merged.code).toBe(1);
  });

  test("reports take their colour from the terminal of Vitest's main process", async () => {
    const app = await open();
    app.write('terminal.cjs', 'if (!process.send) process.stderr.isTTY = true;');
    const isColoured = async (NO_COLOR) => {
      const env = { NO_COLOR, NODE_OPTIONS: '--require ./terminal.cjs' };
      const { tests } = await report(app, 'own/application', env);
      return tests[0].text.includes('\x1b[');
    };
    expect([await isColoured(undefined), await isColoured('1')]).toEqual([true, false]);
  });
});

const inChromium = (vitest: string, node: number) => ({
  node,
  tools: { vitest, '@vitest/browser-playwright': vitest, playwright: 'npm:playwright-core@1' },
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

    test('a check that never ran gets its warning', async () => {
      const app = await project('vitest', { ...toolchain, add: ['conformance', ...runner.add] });
      const { output } = await runner.report(app, 'own/unreached');
      expect(output).toContain('check 1.0.1 never ran: empty loop');
    });
  },
);

function chromium() {
  const found = process.env.PATH.split(delimiter)
    .map((dir) => join(dir, 'chromium'))
    .find(existsSync);
  if (!found) throw new Error('The matrix needs chromium on the PATH.');
  return found;
}
