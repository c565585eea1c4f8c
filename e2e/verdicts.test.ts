// Returned predicates, suspect conditions and retrying helpers, with the real runners and libraries.
import { check, equal, must } from 'checkmust';
import { describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';
import { byTitle, occurrences, readJestJson, type Result } from './harness/results.js';

type Run = (app: Project, files: string, plain?: boolean) => Promise<[string, Result[]]>;

const RUNNERS: Record<string, Run> = {
  async vitest(app, files) {
    const reporters = '--reporter default --reporter json --outputFile vitest.json';
    const { output } = await app.run(`vitest run ${reporters} ${files}`);
    return [output, readJestJson(app.read('vitest.json'))];
  },
  async jest(app, files, plain) {
    const line = `jest -i --json --outputFile jest.json ${files}`;
    const { output } = await app.run(line, plain ? { PLAIN: '1' } : {});
    return [output, readJestJson(app.read('jest.json'))];
  },
  async mocha(app, files, plain) {
    const setUp = `${plain ? '' : '-r checkmust/register'} -r checkmust/mocha`;
    const { output } = await app.run(`mocha ${setUp} -t 0 -R json -O output=mocha.json ${files}`);
    const { tests } = JSON.parse(app.read('mocha.json'));
    const result = ({ title, err }) => ({
      title,
      status: err.message ? 'failed' : 'passed',
      text: err.message ?? '',
    });
    return [output, tests.map(result)];
  },
  async 'node:test'(app, files, plain) {
    const setUp = `${plain ? '' : '--import checkmust/register'} --import checkmust/node-test`;
    const spec = '--test-reporter spec --test-reporter-destination stdout';
    const json = '--test-reporter ./reporter.js --test-reporter-destination node.json';
    const line = `node ${setUp} --import ./node-globals.js --test ${spec} ${json} ${files}`;
    return [(await app.run(line)).output, JSON.parse(app.read('node.json'))];
  },
};

/** Each title says what its test has to do. */
function checkTitles(results: Result[], count: number): Record<string, Result> {
  const judged = results.filter(({ title }) => /^(passes|fails): /.test(title));
  must(judged.length === count);
  for (const { title, status, text } of judged)
    check(status === (title.startsWith('passes') ? 'passed' : 'failed'), text);
  return byTitle(judged);
}

function checkReturned(results: Result[]): Record<string, Result> {
  const tests = checkTitles(results, 8);
  check(/[-+] 2$/m.test(tests['fails: a false predicate'].text));
  check(/[-+] 4$/m.test(tests['fails: an async body'].text));
  check(occurrences(tests['fails: a promise'].text, "It resolved to 'fine'") === 1);
  check(occurrences(tests['fails: an imported predicate'].text, 'It never settles.') === 1);
  check(tests['fails: a row'].text.includes('row 1'));
  return tests;
}

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  // node-test for its reporter, then this project again for its package.json.
  const open = () => project('verdicts', { ...toolchain, add: ['node-test', 'verdicts'] });

  test.each(Object.keys(RUNNERS))(
    '%s fails a returned predicate, and warns once of each suspect check in a test',
    async (runner) => {
      const files = 'returned.test.js suspects.test.js';
      const [output, results] = await RUNNERS[runner](await open(), files);
      const tests = checkReturned(results);
      check(tests['fails: a false predicate'].text.includes('(returned.test.js:4:38)'));
      check(byTitle(results)['round 2'].status === 'passed');
      const warnings = output.match(/checkmust: suspects\.test\.js:[^,]*/g);
      check(
        equal(warnings, [
          'checkmust: suspects.test.js:9:5: This condition is an array',
          'checkmust: suspects.test.js:10:39: globalThis.RangeEror is undefined',
        ]),
      );
    },
  );

  test.each(['jest', 'mocha', 'node:test'])(
    '%s fails a returned predicate without the transform',
    async (runner) => {
      const [, results] = await RUNNERS[runner](await open(), 'returned.test.js', true);
      checkReturned(results);
    },
  );

  test("suspect: 'fail' fails the tests", async () => {
    const { code, output } = await (await open()).run('vitest run suspects', { SUSPECT: 'fail' });
    check(code === 1 && output.includes('Tests  2 failed'));
    check(output.includes('check failed: round 2 (suspects.test.js:9:5)'));
  });

  test('helpers retry and shrink, and one that gives up reports once', async () => {
    const [output, results] = await RUNNERS.vitest(await open(), 'retries.test.js');
    checkTitles(results, 11);
    for (const title of 'cdef') {
      const diagram = new RegExp(`^ +check\\(document.title === '${title}'\\)$`, 'gm');
      check(output.match(diagram)?.length === 1);
    }
    for (const limit of [10, 20]) {
      check(output.includes(`Counterexample: [${limit}]`));
      check(output.match(new RegExp(`^ +check\\(n < ${limit}\\)$`, 'gm'))?.length === 1);
    }
    check(!output.includes('never ran'));
  });

  test("Playwright's toPass retries", async () => {
    const [, results] = await RUNNERS.mocha(await open(), 'to-pass.test.js');
    const tests = checkTitles(results, 3);
    check(occurrences(tests['fails: toPass'].text, 'check(process.pid < -1)') === 1);
  });
});
