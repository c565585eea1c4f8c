import { describe } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { toolchains } from './harness/project.js';

const mocha = (flags = ''): Runner => ({
  project: 'mocha',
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

describe.each(toolchains([{}], [{ node: 20, tools: { mocha: '11' } }]))(
  'CommonJS through Babel: $title',
  (toolchain) => conformance({ ...mocha(), add: ['mocha-babel'] }, toolchain),
);

describe.each(toolchains([], [{}, { tools: { mocha: '11' } }]))(
  'ES modules: $title',
  (toolchain) => {
    describe('in one process', () => conformance(mocha(), toolchain));
    describe('in parallel', () => conformance(mocha('--parallel --jobs 2'), toolchain));
  },
);
