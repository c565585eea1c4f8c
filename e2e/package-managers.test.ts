import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { like, must } from 'checkmust';
import { describe, inject, test } from 'vitest';
import { isMatrix, project } from './harness/project.js';

const SOFT_FAILURES =
  /first\s+check\(total > 100\)\s+│ +│\s+40 +false[^]*second\s+check\(total > 200\)/;

describe.runIf(isMatrix)('other package managers', () => {
  test.each([
    { name: 'pnpm', node: 'node', layout: 'node_modules/.pnpm' },
    { name: 'yarn', node: 'yarn node', layout: '.pnp.cjs' },
  ])('$name, with $layout', async ({ name, node, layout }) => {
    const app = await project('package-managers');
    cpSync(join(app.dir, 'app'), join(app.dir, name), { recursive: true });
    app.write(`${name}/package.json`, '{ "private": true }');
    // It marks a project of its own.
    if (name === 'yarn') app.write('yarn/yarn.lock', '');
    const registry = new URL((await app.run('npm config get registry')).stdout.trim());
    const env = {
      YARN_ENABLE_TELEMETRY: '0',
      YARN_NPM_REGISTRY_SERVER: registry.href,
      YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
      PNPM_CONFIG_UPDATE_NOTIFIER: 'false',
      PNPM_CONFIG_REGISTRY: registry.href,
    };
    const run = (line: string) => app.run(`cd ${name} && ${line}`, env);

    const added = await run(`${name} add -D "checkmust@file:${inject('e2e').tarball}"`);
    must(added.code === 0, added.output);
    must(existsSync(join(app.dir, name, layout)));

    const { code, output } = await run(`${node} --import checkmust/register --test`);
    must(SOFT_FAILURES.test(output), output);
    must(code === 1);
    must(like(await run(`${node} --no-warnings entries.mjs`), { code: 0, output: '' }));
  });
});
