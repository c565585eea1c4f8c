import { like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { project, toolchains } from './harness/project.js';

describe.each(
  toolchains([{}], [{}, ...['5.4', '6', '7'].map((typescript) => ({ tools: { typescript } }))]),
)('$title', (toolchain) => {
  let app;
  beforeAll(async () => void (app = await project('types', toolchain)));

  test.each([
    ['an ES module under node16', 'usage.mts', '--module node16'],
    ['CommonJS under node16', 'usage.cts', '--module node16'],
    ['a bundler', 'usage.ts', '--module esnext --moduleResolution bundler'],
  ])('the types narrow and refuse as documented for %s', async (_, file, flags) => {
    app.write(file, app.read('usage.ts'));
    const result = await app.run(
      `tsc --noEmit --strict --typeRoots none --target es2022 ${flags} ${file}`,
    );
    must(like(result, { code: 0, output: '' }));
  });

  test.each([
    ['an ES module', 'entries.mts', ''],
    // The declarations are the same text, and checking those of Node takes most of the time.
    ['CommonJS', 'entries.cts', '--skipLibCheck'],
  ])(
    'the entries share their types, and a library can export them, in %s',
    async (_, file, flags) => {
      app.write(file, app.read('entries.ts'));
      const result = await app.run(
        `tsc --declaration --outDir out --strict --types node --lib es2022 --module node16 ${flags} ${file}`,
      );
      must(like(result, { code: 0, output: '' }));
    },
  );

  // TypeScript 6 deprecates this resolution, which knows `typesVersions` but not `exports`.
  test.skipIf(parseInt(toolchain.tools?.typescript) >= 6)(
    'the entries resolve under node10',
    async () => {
      const result = await app.run(
        'tsc --noEmit --strict --skipLibCheck --types node --target es2022 --module commonjs --esModuleInterop entries.ts',
      );
      must(like(result, { code: 0, output: '' }));
    },
  );

  test("the preset fits Vitest's config", async () => {
    const result = await app.run('tsc --noEmit --strict --skipLibCheck --module node16 config.mts');
    must(like(result, { code: 0, output: '' }));
  });
});
