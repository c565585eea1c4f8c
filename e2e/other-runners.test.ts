// Runners that have no adapter, and runners whose user has set up nothing yet.
import { must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

describe.runIf(isMatrix)('other runners', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('other-runners');
  });

  test.each([
    ['jest globals', "plugins: ['checkmust/babel']"],
    ['mocha globals.test.cjs', 'mocha --require checkmust/register --require checkmust/mocha'],
    ['mocha --parallel -j 2 globals.test.cjs', 'mocha --require checkmust/register'],
    ['node --test node.test.js', 'node --import checkmust/register --test'],
    ['ava ava.test.js', "nodeArguments: ['--import=checkmust/register']"],
    ['jasmine jasmine.spec.js', 'jasmine --require=checkmust/register'],
  ])('under `%s`, the report names that set-up alone', async (command, setUp) => {
    const { output } = await app.run(command);
    must(output.includes('This call was not transformed') && output.includes(setUp), output);
    must(!output.includes('set up one of'));
  });

  test.each([
    ['ava --config ava.set-up.js ava.test.js', /✔ passes[^]*1 test failed/],
    ['jasmine --require=checkmust/register jasmine.spec.js', /2 specs, 1 failure/],
  ])('`%s` shows values, and a check throws', async (command, summary) => {
    const { output } = await app.run(command);
    must(/check\(total > 100\)\n.*\n +40 +false/.test(output), output);
    must(!output.includes('CARRIED ON'));
    must(summary.test(output), output);
  });
});
