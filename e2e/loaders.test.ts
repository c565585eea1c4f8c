// Bundlers whose other plugins and settings decide what text, and what path, the transform is given.
import { must } from 'checkmust';
import { beforeAll, describe, onTestFinished, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

const TYPED = `must 0.0.1 failed (src/typed.ts:9:3)

  must((amount as number) <= balance)
        │                 │  │
        50                │  30
                          false
`;

const failing = (from: string, condition = 'total > 41') => `import { must } from '${from}';
const total = 40;
try {
  must(${condition});
} catch (error) {
  console.log(error.message);
}
`;

describe.skipIf(isMatrix)('loaders', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('loaders');
  });

  async function build(line: string, env = {}) {
    const { code, output } = await app.run(line, env);
    must(code === 0, output);
    return output;
  }
  const typed = (tool: string) => build(`node build.js ${tool} src/typed.ts`);

  describe('ts-loader', () => {
    test("checks types, and runs the project's own transformers", async () => {
      must((await typed('ts-loader')) === `relabelled ${TYPED}`);
    });

    test('still finds a wrong type in a condition', async () => {
      const source = app.read('src/typed.ts');
      onTestFinished(() => app.write('src/typed.ts', source));
      app.write('src/typed.ts', source.replace('amount as number', 'amount as string'));
      const errors = (await typed('ts-loader')).match(/\(\d+,\d+\)\s+TS\d+/g);
      must(/^\(9,8\)\s+TS2365$/.test(String(errors)));
    });

    test.each([
      ['with transpileOnly', 'ts-loader-transpile'],
      ['when the project has added our transformer itself', 'ts-loader-twice'],
    ])('gives the same report %s', async (_, tool) => {
      must((await typed(tool)) === `LABEL ${TYPED}`);
    });
  });

  test('@rollup/plugin-typescript gets a warning, whose remedy works', async () => {
    const output = await typed('rollup-typescript');
    must(output.includes('Another plugin changed src/typed.ts before checkmust saw it'));
    must(output.includes("{ type: 'program', factory: (program) => checkmust(program) }"));
    must((await typed('rollup-typescript-remedy')) === `LABEL ${TYPED}`);
  });

  describe("esbuild's own choice of loader", () => {
    test.each([
      ['.js', 'jsx', '<p />.length > total'],
      ['.js', 'ts', 'total! > <number>41'],
      ['.ts', 'tsx', '<p />.length > (total as number)'],
    ])('holds for %s as %s', async (ending, loader, condition) => {
      app.write(`src/other${ending}`, failing('checkmust', condition));
      const LOADER = JSON.stringify({ [ending]: loader });
      const output = await build(`node build.js esbuild src/other${ending}`, { LOADER });
      must(output.startsWith(`must 0.0.0 failed (src/other${ending}:4:3)\n\n  must(${condition})`));
    });

    test('holds for a script that is loaded as text', async () => {
      app.write('src/a.sample.js', failing('checkmust'));
      app.write('src/show.js', "import text from './a.sample.js'; console.log(text);");
      const LOADER = JSON.stringify({ '.sample.js': 'text' });
      const output = await build('node build.js esbuild src/show.js', { LOADER });
      must(output === `${failing('checkmust')}\n`);
    });

    test('holds for a script that is imported as text', async () => {
      app.write('src/b.js', failing('checkmust'));
      app.write(
        'src/show.js',
        "import text from './b.js' with { type: 'text' }; console.log(text);",
      );
      must((await build('node build.js esbuild src/show.js')) === `${failing('checkmust')}\n`);
    });
  });

  // Vite itself does not support a `#` in the root.
  test.each([
    ...['webpack', 'rollup', 'esbuild', 'babel'].map((tool) => [tool, 'p#b~d [e]']),
    ['vite', 'p~d [e]'],
  ])('%s in %s matches relative entries, and warns once of a wrong one', async (tool, folder) => {
    app.write(`${folder}/support.js`, "export { must } from 'checkmust';");
    app.write(`${folder}/main.js`, failing('./support.js'));
    const OPTIONS = JSON.stringify({ modules: ['./support', './nowhere'] });
    const line = `cd "${folder}" && node ../build.js ${tool} main.js`;
    const output = await build(line, { OPTIONS });
    must(output.includes('must 0.0.0 failed (main.js:4:3)\n\n  must(total > 41)'));
    must(output.split('names no file').length === 2);
    must(output.includes("'./nowhere' in the option modules names no file"));
  });
});
