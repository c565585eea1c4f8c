import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contains, equal, must } from 'checkmust';
import { beforeAll, describe, inject, test } from 'vitest';
import { apiReports } from '../scripts/api-report.js';
import { command, step } from './harness/command.js';
import { isMatrix } from './harness/project.js';

describe.skipIf(isMatrix)('the package', () => {
  const { tarball, thisRun } = inject('e2e');
  const unpacked = join(thisRun, 'package');
  const built = (pattern: RegExp) =>
    readdirSync(join(unpacked, 'dist'), { recursive: true, encoding: 'utf8' }).filter((file) =>
      pattern.test(file),
    );
  const textOf = (file: string) => readFileSync(join(unpacked, 'dist', file), 'utf8');

  beforeAll(async () => void (await step(`tar -xzf "${tarball}"`, thisRun)));

  test('has the public API that api/ reports', async () => {
    const reports = await apiReports(unpacked);
    const advice = 'If the change is meant, run `npm run api` and commit api/.';
    must(equal(Object.keys(reports).sort(), readdirSync('api').sort()), advice);
    for (const [file, report] of Object.entries(reports)) {
      must(report === readFileSync(join('api', file), 'utf8'), `api/${file} differs. ${advice}`);
    }
  });

  test.each(['esm', 'cjs'])(
    'keeps the name of CheckError, which Node prints, in %s',
    async (format) => {
      const url = pathToFileURL(join(unpacked, 'dist', format, 'index.js'));
      const script = `import('${url}').then(({ CheckError }) => console.log(CheckError.name))`;
      const { stdout } = await step(`node -e "${script}"`, thisRun);
      must(stdout === 'CheckError\n');
    },
  );

  test('declares nothing that is marked @internal', () => {
    const declarations = built(/\.d\.ts$/);
    must(declarations.length > 0);
    for (const file of declarations) must(!contains(textOf(file), '@internal'), file);
  });

  // source-map-support, and so ts-node and Playwright, would take it for the file's own map.
  test('has no line that looks like a source map comment', () => {
    const files = built(/\.[cm]?[jt]s$/);
    must(contains(files, join('cjs', 'register.js')));
    for (const file of files) must(!/^\s*\/\/[#@] ?sourceMappingURL=/m.test(textOf(file)), file);
  });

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
