import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contains, must } from 'checkmust';
import { describe, inject, test } from 'vitest';
import { command, step } from './harness/command.js';
import { isMatrix } from './harness/project.js';

describe.skipIf(isMatrix)('the package', () => {
  const { tarball, thisRun } = inject('e2e');

  test.each([
    ['publint', 'publint run --strict'],
    ['Are the Types Wrong', 'attw'],
  ])('passes %s', async (_, tool) => {
    const { code, output } = await command(`npx --no -- ${tool} "${tarball}"`, '.');
    must(code === 0, output);
  });

  test('builds itself when installed from a git URL', async () => {
    const dir = join(thisRun, 'from-git');
    mkdirSync(dir);
    writeFileSync(join(dir, 'package.json'), '{}');
    writeFileSync(
      join(dir, 'main.mjs'),
      `import { writeFileSync } from 'node:fs';
      import { transform } from 'checkmust/transform';
      const source = "import { must } from 'checkmust';\\nconst n = 1;\\nmust(n > 2);";
      writeFileSync('out.mjs', transform(source, { filename: 'in.mjs' }).code);
      await import('./out.mjs');`,
    );
    await step(`npm install --no-audit "git+${pathToFileURL('.')}"`, dir);
    const { code, output } = await command('node main.mjs', dir);
    must(contains(output, 'must 0.0.0 failed (in.mjs:3:1)\n\n  must(n > 2)\n'), output);
    must(code === 1);
  });
});
