// Plugins that read the code inside an assertion. Each program passes all but its last line.
import { like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

describe.each(toolchains([], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('plugins', toolchain);
  });

  test.each(['first', 'last'])(
    "Lingui's macro, babel-plugin-lodash and import-all.macro, with ours listed %s",
    async (OURS) => {
      must(like(await app.run('babel babel --out-dir out/babel', { OURS }), { code: 0 }));
      const { output } = await app.run('node out/babel/main.js');
      must(
        output.includes(`
  must(_.sum(counts) > 3)
         │   │       │
         3   [1, 2]  false
`),
        output,
      );
    },
  );

  test.each(['first', 'last'])('typia, with ours listed %s', async (order) => {
    const config = JSON.parse(app.read('tsconfig.json'));
    if (order === 'last') config.compilerOptions.plugins.reverse();
    app.write('tsconfig.order.json', JSON.stringify(config));
    must(like(await app.run('tspc -p tsconfig.order.json'), { code: 0, output: '' }));
    const { output } = await app.run('node out/typed/main.js');
    must(output.includes('must 0.0.1 failed (typed/main.ts:16:1)'), output);
    // Where typia comes first, it has replaced the call before we see it.
    must(order === 'last' || /false +\{ body: 7 \}/.test(output), output);
  });
});
