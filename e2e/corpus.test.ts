// Real code with planted checks does the same with and without the transform, and reports true values.
// e2e/projects/corpus/gather.js copies the sources from npm packages, and plant.js adds the checks.
import { equal, like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

const OUTPUTS = ['commonjs', 'module'].flatMap((type) =>
  ['ES5', 'ES2022'].map((target) => ({ type, target })),
);

describe.each(toolchains([], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('corpus', toolchain);
    await succeed('node gather.js');
  });

  async function succeed(line, env = {}) {
    const { code, output, stdout } = await app.run(line, env);
    must(code === 0, `${line}\n${output.slice(0, 4000)}`);
    return stdout;
  }

  /** `observe` runs the corpus, given the build: 'plain' or 'checkmust'. */
  async function compare(observe) {
    const plain = JSON.parse(await observe('plain'));
    const { behaviour, reports } = JSON.parse(await observe('checkmust'));
    must(equal(behaviour, plain.behaviour));
    must(like(reports, { failures: reports.falseChecks, untrue: [], misplaced: [] }));

    // A corpus whose checks did not run, or were not rewritten, would prove nothing.
    must(behaviour.sitesRun > 1000 && behaviour.runs > 10_000);
    must(reports.failures > 1000 && reports.values > 2000);
    must(plain.reports.values === 0);
  }

  describe.concurrent.each(['tspc', 'babel'])('%s', (host) => {
    beforeAll(() => succeed(`node build.js ${host}`));

    test.for(OUTPUTS)('to $type at $target', ({ type, target }) =>
      compare((build) => succeed(`node run.js out/${host}-${type}-${target}-${build}`)),
    );
  });

  describe.concurrent('Vitest', () => {
    const observed = (build) => app.read(`vitest-${build}.json`);
    beforeAll(() => succeed('vitest run', { BUILD: 'plain' }));

    test('with the preset', async () => {
      await succeed('vitest run', { BUILD: 'checkmust' });
      await compare(observed);
    });

    test('traced by checkmust why', async () => {
      const { output } = await app.run('checkmust why --timeout 200 -- vitest run', {
        BUILD: 'traced',
      });
      must(output.includes('Only a failed test is traced.'));
      const [traced, plain] = ['traced', 'plain'].map((build) => JSON.parse(observed(build)));
      must(equal(traced.behaviour, plain.behaviour));
      must((await succeed('checkmust why --tree')).includes('planted/d3-array/src/'));
    });
  });
});
