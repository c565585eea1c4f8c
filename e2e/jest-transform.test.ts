import { contains, equal, like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project, toolchains } from './harness/project.js';

const DIAGRAM = `check 1.0.0 failed: fails twice, and throws (test/cart.test.tsx:11:3)`;
const VALUES = /check\(\(cart\.items\.length as number\) > 1\)\n +│/;
const ESM = { ESM: '1', NODE_OPTIONS: '--experimental-vm-modules' };
const VERSIONS = [{}, { node: 20, tools: { jest: '29' } }];

describe.runIf(isMatrix).each(toolchains(VERSIONS, VERSIONS))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('coverage', { ...toolchain, add: ['jest-swc'] });
  });

  const varied = (args: string, env = {}) =>
    app.run(`jest -c varied.config.js --cacheDirectory cache ${args}`, env);

  test('failures have diagrams, and stacks have the lines and columns as typed', async () => {
    const { code, output } = await varied('test/cart');
    must(contains(output, DIAGRAM), output);
    must(VALUES.test(output), output);
    must(contains(output, 'check((<b />).length === 0)'), output);
    must(/made by h i[^]*> 13 \|[^]*at .*\(test\/cart\.test\.tsx:13:45\)/.test(output), output);
    must(code === 1);
  });

  test('jest.mock is still hoisted, with the set-up of the docs', async () => {
    const { output } = await app.run('jest --no-cache test/jest-mock');
    must(/check\(gross\(\) === 'real'\)\n[ │\n]+false\n +'mocked'/.test(output), output);
    must(/Tests: +1 failed/.test(output), output);
  });

  test('ES modules get diagrams', async () => {
    const { output } = await varied('esm/', ESM);
    must(/check\(limit > 5\)\n +│ +│\n +3 +false/.test(output), output);
    must(!contains(output, 'module.test.ts:5'), output);
  });

  test.each([
    ['CommonJS', {}],
    ['an ES module', ESM],
  ])('upgrade and exclude apply to a file without imports, run as %s', async (_, env) => {
    const { output } = await varied('test/globals test/left', env);
    must(contains(output, "cart.items is ['pen']"), output);
    must(!contains(output, 'shelf.items is') && /Tests: +2 failed/.test(output), output);
  });

  test('the Babel plugin also upgrades such an ES module', async () => {
    const { output } = await varied('test/globals', { ...ESM, INNER: 'plugin', PLAIN: '1' });
    must(contains(output, "cart.items is ['pen']"), output);
  });

  test.each([
    ['swc', 'babel'],
    ['swc', 'v8'],
    // Jest 29 drops an implicit `else` from counts that come with a source map.
    ...(toolchain.tools?.jest ? [] : [['babel', 'babel']]),
  ])('coverage is unchanged around %s, with the provider %s', async (INNER, provider) => {
    const measure = async (env) => {
      const run = await varied(`--coverage --coverageProvider ${provider} test/all`, env);
      must(run.code === 0, run.output);
      return JSON.parse(app.read('coverage/coverage-summary.json')).total;
    };
    const plain = await measure({ INNER, PLAIN: '1' });
    must(plain.statements.covered > 20);
    must(plain.branches.covered < plain.branches.total);
    // Leaves code in the cache that was not made for coverage.
    await varied('test/all', { INNER });
    must(equal(await measure({ INNER }), plain));
  });

  test('a hint for Istanbul still covers its own statement, and no other', async () => {
    const measure = async (env) => {
      const run = await varied('--coverage --collectCoverageFrom hinted/stock.js hinted/', env);
      must(run.code === 0, run.output);
      return JSON.parse(app.read('coverage/coverage-summary.json')).total;
    };
    const plain = await measure({ PLAIN: '1' });
    must(like(plain.functions, { total: 1, covered: 1 }));
    must(equal(await measure({}), plain));
  });

  test.each(['swc', 'keyless'])(
    'the cache around %s follows both sets of options',
    async (INNER) => {
      const outputOf = async (env) => (await varied('test/cart', { INNER, ...env })).output;
      must(VALUES.test(await outputOf({})));
      const textOnly = await outputOf({ CHECKS: 'text' });
      must(contains(textOnly, DIAGRAM) && !VALUES.test(textOnly), textOnly);
      must(contains(await outputOf({ PRAGMA: 'other' }), 'made by other i'));
    },
  );

  test.each([
    [{}, 'needs the option transformer, as in'],
    [{ transformer: '@swc/jset' }, "the transformer '@swc/jset' cannot be found from"],
    [{ transformer: 'checkmust' }, "'checkmust' is no Jest transformer"],
  ])('the options %j are an error that says so', async (options, message) => {
    const config = { transform: { '\\.js$': ['checkmust/jest-transform', options] } };
    app.write('wrong.json', JSON.stringify(config));
    const { code, output } = await app.run('jest -c wrong.json test/jest-mock');
    must(contains(output, message), output);
    must(code === 1);
  });

  test('the cache follows the version of checkmust', async () => {
    app.write('test/warned.test.js', "test('a', () => require('checkmust').check(() => 1));");
    // The warning shows that the file was rewritten.
    const rewrites = async () => contains((await varied('test/warned')).output, 'always truthy');
    const manifest = app.read('node_modules/checkmust/package.json');
    must(equal([await rewrites(), await rewrites()], [true, false]));
    try {
      const newer = JSON.stringify({ ...JSON.parse(manifest), version: '99.0.0' });
      app.write('node_modules/checkmust/package.json', newer);
      must(await rewrites());
    } finally {
      app.write('node_modules/checkmust/package.json', manifest);
    }
  });
});
