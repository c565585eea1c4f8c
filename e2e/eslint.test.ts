import { contains, equal, like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

describe.runIf(isMatrix)('ESLint', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('eslint');
  });

  async function lint(args: string, env = {}) {
    const { stdout, output } = await app.run(`eslint --format json ${args}`, env);
    must(stdout.startsWith('['), output);
    return JSON.parse(stdout)[0].messages;
  }

  const places = (messages) =>
    messages.map(
      ({ line, column, severity, ruleId }) =>
        `${line}:${column} ${severity === 2 ? 'error' : 'warning'} ${ruleId}`,
    );
  const mistakes = (options = {}) =>
    lint('-c varied.config.cjs mistakes.ts', { OPTIONS: JSON.stringify(options) });

  test('shows every error and warning of the build, in its words', async () => {
    const messages = await mistakes();
    must(
      equal(places(messages), [
        '5:3 error checkmust/build-errors',
        '6:9 warning checkmust/build-warnings',
        '9:3 error checkmust/build-errors',
      ]),
    );
    must(contains(messages[0].message, 'asserts nothing. Write check(equal(got, want)).'));
    must(contains(messages[1].message, 'This condition is a function'));
  });

  test("obeys the transform's options", async () => {
    must(
      equal(places(await mistakes({ suspect: 'fail', modules: ['./support'] })), [
        '5:3 error checkmust/build-errors',
        '6:9 error checkmust/build-errors',
        '8:10 error checkmust/build-errors',
        '9:3 error checkmust/build-errors',
      ]),
    );
    must(equal(await mistakes({ exclude: ['*.ts'] }), []));
  });

  test('names a wrong option', async () => {
    const env = { OPTIONS: '{ "suspect": true }' };
    const { code, output } = await app.run('eslint -c varied.config.cjs mistakes.ts', env);
    must(contains(output, "suspect must be 'warn', 'fail' or 'off', but is true."), output);
    must(code === 2);
  });

  test('with assertFunctionNames, expect-expect flags only a test that asserts nothing', async () => {
    const flagged = async (env) =>
      (await lint('-c expect.config.js cart.test.js', env)).map(
        ({ line, ruleId }) => `${line} ${ruleId}`,
      );
    const byBoth = (lines: number[]) =>
      lines.flatMap((line) => [`${line} vitest/expect-expect`, `${line} jest/expect-expect`]);
    must(equal((await flagged({})).sort(), byBoth([5, 6, 7, 8, 9, 11]).sort()));
    must(equal((await flagged({ CURED: '1' })).sort(), byBoth([11]).sort()));
  });

  test('the configuration of the docs works', async () => {
    must(equal(places(await lint('cart.test.js')), ['11:1 error vitest/expect-expect']));
  });

  test('the plugin has the types that ESLint asks for', async () => {
    const checked = await app.run(
      'tsc --noEmit --strict --skipLibCheck --module nodenext types.ts',
    );
    must(like(checked, { code: 0, output: '' }));
  });
});
