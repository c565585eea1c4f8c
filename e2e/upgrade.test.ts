// `upgrade: true` on tests that know nothing of checkmust, each run with and without it.
import { check, equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';
import { byTitle, occurrences, readJestJson } from './harness/results.js';

const ROLES = "user.roles is ['editor']";

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => void (app = await project('upgrade', toolchain)));

  const RUNNERS = {
    Vitest: (plain, more = '') =>
      `vitest run vitest.test --globals ${plain ? '-c plain.config.mjs' : ''} --reporter json --outputFile out.json ${more}`,
    Jest: (plain, more = '') =>
      `${plain ? 'PLAIN=1' : ''} jest jest.test --json --outputFile out.json ${more}`,
  };

  describe.each(Object.entries(RUNNERS))('%s', (name, command) => {
    let plain, upgraded;
    beforeAll(async () => {
      const results = async (isPlain) => {
        await app.run(command(isPlain));
        return byTitle(readJestJson(app.read('out.json')));
      };
      [plain, upgraded] = [await results(true), await results(false)];
    });

    test("every test ends as it did, and a failure starts with the library's own words", () => {
      must(Object.keys(plain).length >= 8);
      for (const { title, status, text } of Object.values(plain)) {
        check(status === (title.startsWith('fails') ? 'failed' : 'passed'));
        check(upgraded[title].status === status);
        check(upgraded[title].text.startsWith(text.split(/\n +at /)[0]));
      }
    });

    test.each([
      ['a boolean', ROLES],
      ['a status', "res.body is { error: 'no email' }"],
      ['a loop', 'where size = 3'],
      ['awaited', "'ada'\n"],
      ['returned', "user is { name: 'ada'"],
    ])('%s gains its cause, once', (title, cause) => {
      check(occurrences(upgraded[`fails: ${title}`].text, cause) === 1);
    });

    test('where there is nothing to add, the failure is the same', () => {
      check(upgraded['fails: nothing to add'].text === plain['fails: nothing to add'].text);
    });

    test.runIf(name === 'Vitest')('each soft failure has the values of its own moment', () => {
      const lists = upgraded['fails: soft'].text.match(/cart\.items is .*/g);
      check(equal(lists, ["cart.items is ['pen']", "cart.items is ['pen', 'ink']"]));
    });

    test.each(
      name === 'Vitest'
        ? ['v8', 'istanbul'].map(
            (provider) =>
              `--coverage.provider ${provider} --coverage.reportOnFailure --coverage.reporter json-summary`,
          )
        : ['--coverageReporters json-summary'],
    )('coverage is unchanged: %s', async (options) => {
      const total = async (isPlain) => {
        await app.run(`rm -rf coverage; ${command(isPlain, `--coverage ${options}`)}`);
        return JSON.parse(app.read('coverage/coverage-summary.json')).total;
      };
      const want = await total(true);
      must(want.branches.total > want.branches.covered && want.branches.covered > 0);
      check(equal(await total(false), want));
    });
  });

  test('without an adapter, Jest is told once what to set up', async () => {
    const { output } = await app.run('NO_ADAPTER=1 jest jest.test');
    check(occurrences(output, 'no test runner is listening') === 1);
    check(output.includes('6 failed, 2 passed'));
  });

  test.each([
    ['Mocha', 'mocha', '-r checkmust/register -r checkmust/mocha', /1 passing[^]*4 failing/],
    [
      'node:test, TAP',
      'node',
      '--import checkmust/register --test --test-reporter tap',
      /pass 1\n# fail 4/,
    ],
    [
      'node:test',
      'node',
      '--import checkmust/register --test --test-reporter spec',
      /pass 1\nℹ fail 4/,
    ],
  ])(
    '%s keeps its messages and its diff, and gains the causes',
    async (_, runner, setUp, summary) => {
      await app.run(`${runner} cases/assertions.js`, { MESSAGES: 'plain.json' });
      const { output } = await app.run(`${runner} ${setUp} cases/assertions.js`, {
        MESSAGES: 'upgraded.json',
      });
      check(summary.test(output));
      check(equal(JSON.parse(app.read('upgraded.json')), JSON.parse(app.read('plain.json'))));
      check(occurrences(output, ROLES) >= 4, output);
      check(!/\n *\n *\n +(user\.roles is|assert\.deepStrictEqual\()/.test(output), output);
      check(/[-+] +['"]ada['"]/.test(output), output);
    },
  );
});
