import { beforeAll, describe, expect, test } from 'vitest';
import { isMatrix, type Project, project, toolchains } from './harness/project.js';

const NODE = 'node --import checkmust/register';

function report(file: string) {
  const diagram = file.endsWith('ts')
    ? ['must((total as number) > 100)', '      │                │', '      40               false']
    : ['must(total > 100)', '     │     │', '     40    false'];
  return `must 0.0.0 failed (src/${file}:5:3)\n\n  ${diagram.join('\n  ')}\n`;
}

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('register', toolchain);
  });
  const stdoutOf = async (line: string) => {
    const { code, stdout, output } = await app.run(line);
    expect(code, output).toBe(0);
    return stdout;
  };

  test.each(['main.mjs', 'main.cjs'])('%s', async (file) => {
    expect(await stdoutOf(`${NODE} src/${file}`)).toBe(report(file));
  });

  test('CommonJS that a module imports', async () => {
    expect(await stdoutOf(`${NODE} src/imports-cjs.mjs`)).toBe(report('main.cjs'));
  });

  test('--require works too', async () => {
    expect(await stdoutOf('node --require checkmust/register src/main.mjs')).toBe(
      report('main.mjs'),
    );
  });

  describe.each([
    `${NODE} --import tsx`,
    'node --import tsx --import checkmust/register',
    'tsx --import checkmust/register',
  ])('%s', (line) => {
    test.each(['main.mts', 'main.cts', 'main.ts'])('%s shows its types as typed', async (file) => {
      expect(await stdoutOf(`${line} src/${file}`)).toBe(report(file));
    });
  });

  test.runIf(isMatrix).each(['main.mts', 'main.cts', 'main.ts'])(
    "%s with Node's own type stripping",
    async (file) => {
      expect(await stdoutOf(`${NODE} src/${file}`)).toBe(report(file));
    },
  );

  test('options in package.json upgrade node:assert under node --test', async () => {
    const { code, output } = await app.run(
      `${NODE} --test --test-reporter spec src/legacy.test.cjs`,
    );
    expect(output).toMatch(/assert\(cart.items.length > 1\)\n.*\n.* 1 +false/);
    expect(output).toContain("code: 'ERR_ASSERTION'");
    expect(code).toBe(1);
  });

  test('a wrong option names itself and its file', async () => {
    app.write('wrong/package.json', '{ "checkmust": { "mode": "off" } }');
    const { code, output } = await app.run(`cd wrong && ${NODE} ../src/main.mjs`);
    expect(output).toMatch(/option 'mode' must be .* Mend "checkmust" in .*wrong.package\.json\./);
    expect(code).toBe(1);
  });

  describe('TypeScript 7', () => {
    let seven: Project;
    beforeAll(async () => {
      seven = await project('typescript-7', toolchain);
      const { code, output } = await seven.run('tsc');
      expect(code, output).toBe(0);
    });

    test('ignores the plugin, and the report leads to a route that works', async () => {
      const { code, output } = await seven.run('node out/main.js');
      expect(output).toMatch(
        /not transformed[^]*node --import checkmust\/register[^]*TypeScript 7/,
      );
      expect(code).toBe(1);
    });

    test.each([
      [`${NODE} out/main.js`, 'out/main.js:4:1'],
      [`${NODE} --import tsx src/main.ts`, 'src/main.ts:5:1'],
    ])('%s', async (line, place) => {
      const { code, output } = await seven.run(line);
      expect(output).toContain(`CheckError: must 0.0.1 failed (${place})

  must(user.age >= 18)
            │   │
            17  false`);
      expect(code).toBe(1);
    });
  });
});
