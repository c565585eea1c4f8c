import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

const vitest = (version: string) => ({
  vitest: version,
  '@vitest/coverage-v8': version,
  '@vitest/coverage-istanbul': version,
});
const OTHERS = [{ node: 20, tools: { ...vitest('3.2'), jest: '29' } }, { tools: vitest('5') }];

describe.each(toolchains([{}], OTHERS))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('coverage', toolchain);
  });

  test.each([
    ["Vitest's v8", 'vitest run --coverage --coverage.provider v8', {}],
    ["Vitest's istanbul", 'vitest run --coverage --coverage.provider istanbul', {}],
    ['babel-jest', 'jest --coverage --no-cache', { COMPILER: 'babel' }],
    ['ts-jest', 'jest --coverage --no-cache', { COMPILER: 'typescript' }],
  ])('coverage under %s is the same with and without the transform', async (_, line, env) => {
    const measure = async (more) => {
      const { code, output } = await app.run(`${line} test/all`, { ...env, ...more });
      must(code === 0, output);
      const { statements, branches, functions } = JSON.parse(
        app.read('coverage/coverage-summary.json'),
      ).total;
      return { statements, branches, functions };
    };
    const plain = await measure({ PLAIN: '1' });
    must(plain.statements.covered > 20);
    must(plain.branches.covered < plain.branches.total);
    must(equal(await measure({}), plain));
  });

  test.each([
    ['vi.mock', 'vitest run test/vi-mock', {}],
    ['jest.mock, with babel-jest,', 'jest test/jest-mock', { COMPILER: 'babel' }],
    ['jest.mock, with ts-jest,', 'jest test/jest-mock', { COMPILER: 'typescript' }],
  ])('%s is still hoisted', async (_, line, env) => {
    const { code, output } = await app.run(line, env);
    must(/check\(gross\(\) === 'real'\)[^]* 'mocked'\n/.test(output), output);
    must(/Tests:? +1 failed/.test(output), output);
    must(code === 1);
  });
});
