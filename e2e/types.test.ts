import { like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { project, toolchains } from './harness/project.js';

describe.each(
  toolchains([{}], [{}, { tools: { typescript: '6' } }, { tools: { typescript: '7' } }]),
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

  test("the preset fits Vitest's config", async () => {
    const result = await app.run('tsc --noEmit --strict --skipLibCheck --module node16 config.mts');
    must(like(result, { code: 0, output: '' }));
  });
});
