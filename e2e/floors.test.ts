// Installs the oldest version that we support of each dependency, runner and compiler, and uses it.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { contains, like, must, subset } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { transform } from '../packages/transform/src/index.js';
import { isMatrix, type Project, project } from './harness/project.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** `~3.2 || ^4` gives `3.2.0`. */
function floorOf(range: string) {
  const parts = /^[~^](\d+)(?:\.(\d+))?(?:\.(\d+))?(?: \|\||$)/.exec(range);
  must(parts, `Start the range '${range}' with its oldest version, after ^ or ~.`);
  return parts
    .slice(1)
    .map((part) => part ?? '0')
    .join('.');
}

const floors = (ranges: Record<string, string>) =>
  Object.fromEntries(Object.entries(ranges).map(([name, range]) => [name, floorOf(range)]));

const DEPENDENCIES = floors(manifest.dependencies);

const install = (tools: Record<string, string>) =>
  project('floors', { node: 20, tools: { ...DEPENDENCIES, ...tools } });

const REPORT = `must 0.0.0 failed (src/main.mjs:5:3)

  must(equal(got, 'one\\ntwo birds\\nthree'))
       │     │
       false 'one\\ntwo words\\nthree'

  1 difference (- got, + want):
    'one'
  - 'two words'
         ^^^^^
  + 'two birds'
         ^^^^^
    'three'
`;

/** Syntax that older parsers refuse, or give another tree for. */
const MODERN = {
  'using.js': 'async function f() { using a = b(); await using c = d(); must(a.x > c?.y); }',
  'attributes.js': "import a from './a.json' with { type: 'json' }; must(a.x);",
  'assertions.js': "import a from './a.json' assert { type: 'json' }; must(a.x);",
  'phases.js': "import defer * as a from 'a'; import source b from 'b'; must(a.x === b);",
  'dynamic.js': "must((await import('a', { with: {} })).x && /(?i:a)[\\p{L}--b]/v.test(s));",
  'classes.js': 'export @d class A { @d accessor x; #y; static { must(#y in a && a.#y); } }',
  'types.ts': 'function f<const T>(a: T) { must((a satisfies T as B)!.x === g<T>); }',
  'markup.tsx': 'const A = <T,>(a: T) => <b>{must(f(<i {...a} />) > 1n)}</b>;',
};

describe.runIf(isMatrix)('the oldest dependencies', () => {
  let app: Project;
  beforeAll(async () => {
    app = await install({
      esbuild: '0.28',
      rollup: '4',
      '@rollup/plugin-node-resolve': '16',
      webpack: '5',
    });
  });

  test.each(Object.entries(DEPENDENCIES))('checkmust gets %s %s', (name, version) => {
    const { packages } = JSON.parse(app.read('package-lock.json'));
    const used =
      packages[`node_modules/checkmust/node_modules/${name}`] ?? packages[`node_modules/${name}`];
    must(used.version === version);
  });

  test.each(Object.entries(MODERN))(
    '%s is rewritten as by the newest parser',
    async (filename, body) => {
      const source = `import { must } from 'checkmust';\n${body}\n`;
      app.write(filename, source);
      const { code } = transform(source, { filename, root: app.dir });
      must(contains(code, 'cm2'));
      must(like(await app.run(`node transform.mjs ${filename}`), { code: 0, output: code }));
    },
  );

  test('register reports values and a diff', async () => {
    must((await app.run('node --import checkmust/register src/main.mjs')).output === REPORT);
  });

  describe.each(['esbuild', 'rollup', 'webpack'])('%s', (bundler) => {
    async function bundleAndRun(mode: string) {
      must(like(await app.run(`node bundle.mjs ${bundler} ${mode}`), { code: 0, output: '' }));
      return (await app.run(`node dist/${bundler}.js`)).output;
    }

    test('the bundle reports values and a diff', async () => {
      must((await bundleAndRun('full')) === REPORT);
    });

    test("mode 'strip' leaves nothing of ours", async () => {
      must((await bundleAndRun('strip')) === 'no check\n');
      must(app.read(`dist/${bundler}.js`).length < 500);
    });
  });
});

const SOFT_FAILURES =
  /first\s+check\(total > 100\)\s+│ +│\s+40 +false[^]*second\s+check\(total > 200\)/;

interface Use {
  version: string;
  run: string;
  isRunner?: true;
  tools?: Record<string, string>;
}

/** How each tool is used. A runner fails its test, and a compiler's output prints the report. */
const OLDEST: Record<string, Use> = {
  '@babel/core': { version: '7.0.0', run: 'node babel.js && node babel-out.mjs' },
  '@playwright/test': { version: '1.52.0', run: 'playwright test', isRunner: true },
  jest: { version: '29.0.0', run: 'jest runners/soft.test.js', isRunner: true },
  mocha: {
    version: '11.0.0',
    run: 'mocha -r checkmust/register -r checkmust/mocha runners/soft.test.js',
    isRunner: true,
  },
  // The oldest TypeScript that the declarations support.
  'ts-patch': { version: '3.0.0', run: 'tspc && node out/main.mjs', tools: { typescript: '5.4' } },
  vitest: { version: '3.2.0', run: 'vitest run runners/soft.test.mjs', isRunner: true },
};

describe.runIf(isMatrix)('the oldest runners and compilers', () => {
  test('each peer is among them', () => {
    must(subset(Object.keys(manifest.peerDependencies), Object.keys(OLDEST)));
  });

  test.each(Object.entries(OLDEST))('%s', async (name, { version, run, isRunner, tools }) => {
    const app = await install({ [name]: version, ...tools });
    const { code, output } = await app.run(run);
    // Playwright has its workers write colours, whatever NO_COLOR says.
    const plain = stripVTControlCharacters(output);
    must(isRunner ? SOFT_FAILURES.test(plain) : output === REPORT, output);
    must(code === (isRunner ? 1 : 0));
  });
});

describe.runIf(isMatrix)('a project with runners older than those', () => {
  test('can install checkmust, and gets its reports from Babel or register', async () => {
    const app = await install({ '@babel/core': '7', mocha: '6', vitest: '0.34' });
    must((await app.run(OLDEST['@babel/core'].run)).output === REPORT);
    const { code, output } = await app.run('mocha -r checkmust/register runners/soft.test.js');
    must(/first\s+check\(total > 100\)\s+│ +│\s+40 +false/.test(output), output);
    must(code === 1);
  });
});
