import { describe, expect, test } from 'vitest';
import { conformance, type Runner } from './harness/conformance.js';
import { project, toolchains } from './harness/project.js';
import { byTitle, readJestJson } from './harness/results.js';

const jest = (flags = ''): Runner => ({
  project: 'jest',
  add: ['jest-words'],
  async report(app, files) {
    const reporters = '--reporters default --reporters jest-junit --json --outputFile out.json';
    const run = await app.run(`jest ${flags} ${reporters} --runTestsByPath ${files}`);
    return { ...run, tests: readJestJson(app.read('out.json')), junit: app.read('junit.xml') };
  },
});

const JEST_29 = { jest: '29', 'jest-environment-jsdom': '29' };

describe.each(toolchains([{}], [{}, { node: 20, tools: JEST_29 }, { tools: JEST_29 }]))(
  'babel-jest: $title',
  (toolchain) => {
    const open = () => project('jest', { ...toolchain, add: ['conformance', 'jest-words'] });

    describe('in workers', () => conformance(jest('--maxWorkers 2'), toolchain));

    test('a check that fails after its file has ended still fails the run', async () => {
      const app = await open();
      const { code, output } = await app.run('jest --runInBand after-file.test.js');
      expect(output).toContain('failed: leaves a long timer behind');
      expect(code).toBe(1);
    });

    test.each(['node', 'jsdom'])('checks count as assertions in %s', async (environment) => {
      const app = await open();
      await app.run(`jest --env ${environment} --json --outputFile own.json own.test.js`);
      const tests = byTitle(readJestJson(app.read('own.json')));
      expect(tests['counts checks beside expect'].status).toBe('passed');
      expect(tests['counts too few'].text).toContain('received one assertion call');
      expect(tests['takes a done callback'].text).toContain('failed: takes a done callback › slow');
      expect(tests['times out'].text).toMatch(/before the timeout[^]*Exceeded timeout/);
      expect(tests['loads the runtime again'].text).toContain('failed: loads the runtime again');
    });
  },
);

describe.each(toolchains([{}], [{}, { node: 20, tools: { jest: '29' } }]))(
  'ts-jest: $title',
  (toolchain) => conformance({ ...jest('--runInBand'), project: 'ts-jest' }, toolchain),
);
