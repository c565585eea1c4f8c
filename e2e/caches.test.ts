// The caches of other tools, after a change of our options or of our version. For `tspc`, see
// incremental.test.ts.
import { must } from 'checkmust';
import { beforeAll, describe, onTestFinished, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

const TOOLS = {
  webpack: 'node webpack.js',
  rollup: 'node rollup.mjs',
  'babel-loader': 'node webpack.js',
  'babel-jest': 'jest',
  'ts-jest': 'jest',
  '@babel/register': 'node -r @babel/register src/main.js',
};
const MANIFEST = 'node_modules/checkmust/package.json';
const REWRITTEN = 'This condition is a function';

describe.skipIf(isMatrix)('a cache is kept until the options or the version change', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('caches');
  });

  test.each(Object.entries(TOOLS))('%s', async (tool, command) => {
    const run = async (mode: string) => {
      const env = { TOOL: tool, CHECKS: mode, BABEL_CACHE_PATH: 'cache/register.json' };
      const { code, output } = await app.run(command, env);
      must(code === 0, output);
      return output;
    };
    must((await run('strip')).includes('stripped'));
    const full = await run('full');
    must(full.includes('must(total > 41)') && full.includes(REWRITTEN));
    const cached = await run('full');
    must(cached.includes('must(total > 41)') && !cached.includes(REWRITTEN));

    const manifest = app.read(MANIFEST);
    onTestFinished(() => app.write(MANIFEST, manifest));
    app.write(MANIFEST, JSON.stringify({ ...JSON.parse(manifest), version: '99.0.0' }));
    must((await run('full')).includes(REWRITTEN));
  });
});
