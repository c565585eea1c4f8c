import { like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { project, toolchains } from './harness/project.js';

const TS_PATCH_4 = { 'ts-patch': '4', typescript: '6' };
const BABEL_8 = { '@babel/cli': '8', '@babel/core': '8', '@babel/preset-env': '8' };

describe.each(toolchains([{}], [{}, { tools: TS_PATCH_4 }]))('tspc: $title', (toolchain) => {
  let app;
  beforeAll(async () => {
    app = await project('tspc', toolchain);
    must(like(await app.run('tspc'), { code: 0, output: '' }));
  });

  describe.each([
    ['ESM', 'm'],
    ['CommonJS', 'c'],
  ])('emitting %s', (_, kind) => {
    test('passing checks say nothing', async () => {
      must(
        like(await app.run(`node out/passing.${kind}js`), {
          code: 0,
          output: 'true\n',
        }),
      );
    });

    test('a failing one shows the source as typed', async () => {
      const { code, output } = await app.run(`node out/failing.${kind}js`);
      must(
        output.includes(`must 0.0.0 failed (src/failing.${kind}ts:5:1)

  must(used < (cap as number))
       │    │  │
       5    │  3
            false
`),
      );
      must(code === 1);
    });
  });
});

describe.each(toolchains([{}], [{}, { tools: BABEL_8 }]))('Babel to ES5: $title', (toolchain) => {
  let app;
  beforeAll(async () => {
    app = await project('babel-es5', toolchain);
    must(like(await app.run('babel src --out-dir out'), { code: 0 }));
  });

  test('a macro inside a condition is still expanded', async () => {
    const build = 'babel macro/use.js --plugins ./macro/plugin.js --out-file out/macro.js';
    must(like(await app.run(build), { code: 0 }));
    const { output } = await app.run('node out/macro.js');
    must(output.includes('must 0.0.0 failed (macro/use.js:5:1)'));
  });

  test('the output is ES5', async () => {
    must(
      like(await app.run('acorn --ecma5 --silent out/passing.js out/failing.js'), {
        code: 0,
        output: '',
      }),
    );
  });

  test('passing checks say nothing', async () => {
    must(like(await app.run('node out/passing.js'), { code: 0, output: 'true\n' }));
  });

  test('a failing one shows the source as typed', async () => {
    const { code, output } = await app.run('node out/failing.js');
    must(
      output.includes(`must 0.0.0 failed (src/failing.js:4:3)

  must((await order.weight) ** 2 < order.box?.limit)
        │           │       │    │            │
        4           4       16   false        9
`),
    );
    must(code === 1);
  });
});
