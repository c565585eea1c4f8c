// When the text about a failure is written, what is loaded for it, and which error gets it.
import { check, equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';
import { byTitle, occurrences, readJestJson } from './harness/results.js';

const WHY = 'npx checkmust why';
const CHANGED = 'may have changed since';

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => void (app = await project('upgrade', toolchain)));

  const MOCHA = 'mocha -r checkmust/register -r checkmust/mocha';
  const NODE = 'node --import checkmust/register --test --test-reporter tap';

  test.each([
    ['Vitest', 'vitest run late-load.test.mjs', /2 failed \| 2 passed/],
    ['Jest', 'jest late-load.test.js', /3 failed, 3 passed/],
    ['Mocha', `${MOCHA} cases/late-load.test.js`, /3 passing[^]*3 failing/],
    ['node:test', `${NODE} cases/late-load.test.js`, /pass 3\n# fail 3/],
  ])(
    '%s loads the reports at a failure, and writes before the hooks',
    async (name, line, summary) => {
      const { output } = await app.run(line);
      check(summary.test(output), output);
      check(
        output.includes("cart.items is ['ink']") && output.includes("cart.items is ['nib']"),
        output,
      );
      check(!output.includes("is ['cleaned up']") && !output.includes(CHANGED), output);
      check(name === 'Vitest' || output.includes("'a7'"), output);
      check(occurrences(output, WHY) === 1, output);
    },
  );

  test.each([
    ['Jest', 'jest --maxWorkers 2 --json late-load.test.js jest.test'],
    ['node:test', `${NODE} cases/late-load.test.js cases/assertions.js`],
    ['Mocha', `${MOCHA} --parallel --jobs 2 cases/late-load.test.js cases/assertions.js`],
  ])('with failures in two workers, %s names the command once', async (name, line) => {
    const { output, stdout } = await app.run(line, { MESSAGES: 'unused.json' });
    check(occurrences(output, WHY) === 1, output);
    if (name === 'Jest') check(JSON.parse(stdout).numFailedTestSuites === 2);
  });

  test('the command is not named in its own run, nor in one that passes', async () => {
    const own = await app.run(`${MOCHA} cases/late-load.test.js`, { CHECKMUST_WHY: '1' });
    const passing = await app.run(`${MOCHA} cases/late-load.test.js --grep catches`);
    check(own.code === 3 && !own.output.includes(WHY));
    check(passing.code === 0 && !passing.output.includes(WHY));
  });

  describe('Vitest', () => {
    let tests;
    beforeAll(async () => {
      const { stdout, output } = await app.run('vitest run --reporter json "v é" libraries');
      must(occurrences(output, WHY) === 1, output);
      tests = byTitle(readJestJson(stdout));
    });

    test('no outcome depends on our text, or on our printing', () => {
      must(Object.keys(tests).length === 11);
      for (const { title, status } of Object.values(tests))
        check(status === (title.startsWith('fails') ? 'failed' : 'passed'), title);
    });

    test.each([
      ['in a helper', 'called from cases/v é.test.mjs:9:3'],
      ['returned', "'ada'"],
      ['inside the argument of another', 'expect(response.status + 1)'],
      ['in the first of two jobs', "'first'"],
      ['before a finally block', CHANGED],
      ['and our text is no reason to retry', 'timeout: 5'],
      ['a property, with the values that it shrank to', 'expect(n * 2)'],
    ])('a failure %s has its own text', (title, wanted) => {
      const { text } = tests[`fails: ${title}`];
      check(text.includes(wanted), text);
    });

    test.each([
      ['inside the argument of another', 'parsed(res)'],
      ['in the first of two jobs', "'other'"],
      ['softly, inside a soft assertion that passes', 'outer'],
    ])("a failure %s has none of another assertion's values", (title, unwanted) => {
      const { text } = tests[`fails: ${title}`];
      check(!text.includes(unwanted), text);
    });

    test('a reporter reads the failure of a must, which the verbose one does not print', async () => {
      const reporters = '--reporter verbose --reporter ./failure-reporter.mjs';
      const { output } = await app.run(`vitest run ${reporters} must.test`);
      check(output.includes('the reporter read Math.PI < 3'), output);
      check(!output.includes('Serialized Error'), output);
    });
  });

  test('a test file that esbuild has bundled, with or without the adapter, has its causes', async () => {
    const built = await app.run('node bundle.mjs');
    must(built.code === 0, built.output);
    const runs = [
      await app.run('node --import checkmust/node-test out/alone.mjs'),
      await app.run('node out/with-adapter.mjs'),
    ];
    const cause = "res is { status: 400, error: 'no email' }";
    check(
      equal(
        runs.map(({ output }) => output.includes(cause)),
        [true, true],
      ),
      runs[1].output,
    );
    check(!app.read('out/alone.mjs').includes('function summarizeObject'));
  });
});
