import { contains, equal, like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import {
  EARLY_NODE_22,
  NEWEST_NODE_22,
  nodeMajor,
  type Project,
  project,
  type Toolchain,
  toolchains,
} from './harness/project.js';

const IMPORT = '--import checkmust/register';
const REQUIRE = '--require checkmust/register';
const NODE = `node ${IMPORT}`;

/** One of the releases whose `registerHooks` is faulty. */
const FAULTY_NODE = '22.22.0';

function report(file: string) {
  const diagram = file.endsWith('ts')
    ? ['must((total as number) > 100)', '      │                │', '      40               false']
    : ['must(total > 100)', '     │     │', '     40    false'];
  return `must 0.0.0 failed (src/${file}:5:3)\n\n  ${diagram.join('\n  ')}\n`;
}

async function stdoutOf(app: Project, line: string, env = {}) {
  const { code, stdout, output } = await app.run(line, env);
  must(code === 0, output);
  return stdout;
}

/** `file:line:column` of the last place where `text` stands in a project's file. */
function placeOf(app: Project, file: string, text: string) {
  const source = app.read(file);
  const before = source.slice(0, source.lastIndexOf(text)).split('\n');
  return `${file}:${before.length}:${before.at(-1)!.length + 1}`;
}

/** Node's own frames depend on whether there is a hook at all. */
const withoutNodesFrames = (text: string) => text.replace(/^ +at .*\bnode:.*\n/gm, '');

const NODES: Toolchain[] = [
  { node: EARLY_NODE_22 },
  { node: FAULTY_NODE },
  { node: NEWEST_NODE_22 },
  {},
];

describe.each(toolchains<Toolchain>([{}], NODES))('$title', (toolchain) => {
  /** Node strips types, and shows hooks the imports of an ES module that is required. */
  const isRecent = nodeMajor(toolchain) > 20 && toolchain.node !== EARLY_NODE_22;
  let app: Project;
  beforeAll(async () => {
    app = await project('register', toolchain);
  });

  test.each([
    ['an ES module', `${NODE} src/main.mjs`, 'main.mjs'],
    ['CommonJS', `${NODE} src/main.cjs`, 'main.cjs'],
    ['CommonJS that a module imports', `${NODE} src/imports-cjs.mjs`, 'main.cjs'],
    ['with --require', `node ${REQUIRE} src/main.mjs`, 'main.mjs'],
    ['require.cache and require(esm) in imported CommonJS', `${NODE} loaders/main.mjs`, 'main.mjs'],
    [
      "after another tool's synchronous hook",
      `node --import ./loaders/sync-hook.mjs ${IMPORT} src/imports-cjs.mjs`,
      'main.cjs',
    ],
  ])('%s', async (_, line, file) => {
    must(equal(await stdoutOf(app, line), report(file)));
  });

  test.runIf(isRecent)('the imports of an ES module that is required', async () => {
    const line = `${NODE} --eval "require('./loaders/nested.mjs')"`;
    must(equal(await stdoutOf(app, line), report('main.mjs')));
  });

  describe.each([`${NODE} --import tsx`, `node --import tsx ${IMPORT}`, `tsx ${IMPORT}`])(
    '%s',
    (line) => {
      test.each(['main.mts', 'main.cts', 'main.ts'])(
        '%s shows its types as typed',
        async (file) => {
          must(equal(await stdoutOf(app, `${line} src/${file}`), report(file)));
        },
      );
    },
  );

  test.runIf(isRecent).each(['main.mts', 'main.cts', 'main.ts'])(
    "%s with Node's own type stripping",
    async (file) => {
      must(equal(await stdoutOf(app, `${NODE} src/${file}`), report(file)));
    },
  );

  test('options in package.json upgrade node:assert under node --test', async () => {
    const { code, output } = await app.run(
      `${NODE} --test --test-reporter spec src/legacy.test.cjs`,
    );
    must(/assert\(cart.items.length > 1\)\n.*\n.* 1 +false/.test(output), output);
    must(contains(output, "code: 'ERR_ASSERTION'"));
    must(code === 1);
  });

  test('the first failure needs no disk', async () => {
    const output = await stdoutOf(app, `${NODE} src/mocked-fs.cjs`);
    must(/cart.items.length \+ 1, 3\)\n.*\n.* 1 +2\n[^]*^0 reads$/m.test(output), output);
  });

  test('a wrong option names itself and its file', async () => {
    app.write('wrong/package.json', '{ "checkmust": { "mode": "off" } }');
    const { code, output } = await app.run(`cd wrong && ${NODE} ../src/main.mjs`);
    must(/mode must be .* Mend "checkmust" in .*wrong.package\.json\./.test(output), output);
    must(code === 1);
  });

  test('an entry in the options that names no file gets one warning', async () => {
    app.write('stale/package.json', '{ "checkmust": { "modules": ["./nowhere"] } }');
    const { code, output } = await app.run(`cd stale && node ${REQUIRE} ../src/main.mjs`);
    must(output.match(/'\.\/nowhere' in the option modules names no file/g)?.length === 1, output);
    must(code === 0);
  });

  describe('stacks', () => {
    // main calls into a file with a map of its own, which must stay unused.
    test.each(['main.cjs', 'main.mjs', 'formats.cjs'])('of %s are as without us', async (file) => {
      const run = async (flags: string) =>
        withoutNodesFrames(
          await stdoutOf(app, `node --stack-trace-limit=50 ${flags} stacks/${file}`),
        );
      const plain = await run('');
      must(contains(plain, `stacks/${file}:`));
      must(equal(await run(IMPORT), plain));
    });

    test('are mapped once under --enable-source-maps', async () => {
      const stacks = await stdoutOf(app, `${NODE} --enable-source-maps stacks/main.cjs`);
      must(contains(stacks, `${placeOf(app, 'stacks/main.cjs', 'stackOf')})`));
      must(contains(stacks, 'elsewhere.ts'));
    });

    test('"called from" has the column in the source', async () => {
      const { output } = await app.run(`${NODE} --test stacks/caller.test.mjs`);
      must(contains(output, `called from ${placeOf(app, 'stacks/caller.test.mjs', 'isSmall')}\n`));
    });

    test.each(['uncaught.cjs', 'uncaught.mjs'])(
      '%s dies with the place that failed in its stack',
      async (file) => {
        const { code, output } = await app.run(`${NODE} stacks/${file}`);
        must(contains(output, `${file}:5:1`));
        must(code === 1);
      },
    );

    test('an uncaught error from a file that was not rewritten is printed as without us', async () => {
      const run = async (flags: string) => {
        const { code, output } = await app.run(`node ${flags} stacks/uncaught-elsewhere.cjs`);
        return { code, output: withoutNodesFrames(output) };
      };
      const plain = await run('');
      must(contains(plain.output, 'Error: refused'));
      must(equal(await run(REQUIRE), plain));
      // Any --import moves Node's caret.
      must(equal(await run(IMPORT), await run('--import node:fs')));
    });
  });

  describe("node:test's coverage", () => {
    const COVERAGE = '--experimental-test-coverage --test-reporter ./coverage/reporter.mjs';
    const measure = async (flags: string) => {
      const { code, stdout, output } = await app.run(
        `node ${flags} ${COVERAGE} coverage/cart.test.mjs`,
      );
      must(code === 0, output);
      return { files: JSON.parse(stdout.slice(stdout.indexOf('{"'))), output };
    };

    test('has the same count for each line, branch and function, and reports keep their values', async () => {
      const plain = await measure('--test');
      must(plain.files['cart.mjs'].coveredLinePercent < 90);
      must(plain.files['job.mjs'].coveredFunctionPercent === 0);
      const { files, output } = await measure(`${IMPORT} --test`);
      must(equal(files, plain.files));
      must(/must\(amount <= balance.*\n.*\n +2 +.*1/.test(output), output);
    });

    test('measured in the same process, it is right too, and a warning says how to get values', async () => {
      const plain = await measure('');
      const { files, output } = await measure(IMPORT);
      must(plain.files['cart.mjs'].coveredLinePercent < 90);
      must(equal(files['cart.mjs'], plain.files['cart.mjs']));
      must(contains(output, 'use node --test with its default isolation, or c8'));
    });
  });
});

const tools = {
  c8: '10',
  mocha: '11',
  'source-map-support': '0.5',
  'ts-node': '10',
  'ts-patch': '3',
  typescript: '5.9',
  '@types/node': '20',
  '@playwright/test': '1',
};

describe.each(toolchains<Toolchain>([{ tools }], [{ node: FAULTY_NODE, tools }, { tools }]))(
  '$title',
  (toolchain) => {
    let app: Project;
    beforeAll(async () => {
      app = await project('register', toolchain);
    });

    describe('c8', () => {
      const C8 = 'c8 --exclude none --reports-dir c8 --reporter json --reporter json-summary';
      const measure = async (rest: string) => {
        await app.run(`${C8} node ${rest}`);
        return JSON.parse(app.read('c8/coverage-final.json'));
      };

      test.each([
        ['tests, with a worker', 'coverage/cart.test.mjs'],
        ['an exit from an exit listener', 'coverage/ends.cjs exit'],
        ['a signal to itself', 'coverage/ends.cjs signal'],
      ])('has the same ranges and counts: %s', async (_, rest) => {
        const plain = await measure(rest);
        must(contains(JSON.stringify(plain), '"name":"unused"'));
        must(equal(await measure(`${IMPORT} ${rest}`), plain));
      });

      test('has the same ranges and counts in compiled files, through their own maps', async () => {
        await stdoutOf(
          app,
          'tsc coverage/typed.mts --noCheck --module node16 --sourceMap --outDir out',
        );
        const plain = await measure('out/typed.mjs');
        must(`${app.dir}/coverage/typed.mts` in plain);
        must(equal(await measure(`${IMPORT} out/typed.mjs`), plain));
      });

      test('has the same figures under tsx', async () => {
        const figures = async (flags: string) => {
          const rest = `${flags} --import tsx coverage/typed.mts`;
          await stdoutOf(app, `${C8} --extension .mts node ${rest}`);
          return JSON.parse(app.read('c8/coverage-summary.json')).total;
        };
        const plain = await figures('');
        must(plain.lines.pct > 0 && plain.lines.pct < 90);
        must(equal(await figures(IMPORT), plain));
      });

      test('a worker that outlives the process gets a warning', async () => {
        const { output } = await app.run(`${C8} ${NODE} coverage/leaves-worker.mjs`);
        must(/coverage of .*job\.mjs is wrong.* End the worker/.test(output), output);
      });
    });

    test.each([
      `--require source-map-support/register ${IMPORT}`,
      `${REQUIRE} --require source-map-support/register`,
    ])('node %s maps both our files and others', async (flags) => {
      const stacks = await stdoutOf(app, `node ${flags} stacks/main.cjs`);
      must(contains(stacks, `${placeOf(app, 'stacks/main.cjs', 'stackOf')})`));
      must(contains(stacks, 'elsewhere.ts'));
    });

    test("Playwright's runner, with CommonJS and ES modules", async () => {
      const { code, output } = await app.run('playwright test playwright/ --workers 1', {
        NODE_OPTIONS: IMPORT,
      });
      for (const file of ['playwright/cart.spec.ts', 'playwright/cart.spec.mts']) {
        const place = placeOf(app, file, 'must(');
        must(contains(output, `must 2.0.1 failed (${place})`));
        must(contains(output, `${app.dir}/${place}\n`));
      }
      must(/2 failed[^]*2 passed/.test(output), output);
      must(code === 1);
    });

    test('a wrong option stops Mocha, which tries to load us twice', async () => {
      const { code, output } = await app.run('cd mocha && mocha -r checkmust/register passes.cjs');
      must(/mode must be .* but is 'ful'/.test(output), output);
      must(code === 1);
    });

    describe('ts-node', () => {
      const env = { TS_NODE_PROJECT: 'ts-node/tsconfig.json' };

      test('with type checking compiles, and a warning names the ways to a diagram', async () => {
        const line = `node ${REQUIRE} --require ts-node/register src/main.ts`;
        const { code, output } = await app.run(line, env);
        must(/ts-node checks the types.*ts-patch\/compiler.*transpileOnly/.test(output), output);
        must(contains(output, 'must failed'));
        must(code === 0);
      });

      test("still finds the user's type error, and no other", async () => {
        const { code, output } = await app.run(`ts-node ${REQUIRE} ts-node/wrong.ts`, env);
        must(equal(output.match(/\(\d+,\d+\): error TS\d+/g), ['(4,12): error TS2339']), output);
        must(code === 1);
      });

      test('as an ES module loader compiles too, with a warning', async () => {
        const { code, output } = await app.run(`${NODE} --loader ts-node/esm src/main.mts`, env);
        must(/checkmust: src.main\.mts: .*To see them/.test(output), output);
        must(contains(output, 'must failed'));
        must(code === 0);
      });

      test.each(['--transpile-only', '--project ts-node/patched.json'])(
        '%s gives the diagram, and no warning',
        async (flag) => {
          const result = await app.run(`ts-node ${flag} ${REQUIRE} src/main.ts`, env);
          must(like(result, { code: 0, output: report('main.ts') }));
        },
      );

      test('--transpile-only has the columns of the source in stacks', async () => {
        const stack = await stdoutOf(
          app,
          `ts-node --transpile-only ${REQUIRE} ts-node/stack.ts`,
          env,
        );
        must(contains(stack, `${placeOf(app, 'ts-node/stack.ts', 'new Error')})`));
      });

      test('--import, which takes the main file from ts-node, gets a warning', async () => {
        const { output } = await app.run(`${NODE} --require ts-node/register src/main.ts`, env);
        must(contains(output, 'Use --require checkmust/register.'));
      });
    });
  },
);

describe('TypeScript 7', () => {
  let seven: Project;
  beforeAll(async () => {
    seven = await project('typescript-7');
    await stdoutOf(seven, 'tsc');
  });

  test('ignores the plugin, and the report leads to a route that works', async () => {
    const { code, output } = await seven.run('node out/main.js');
    must(
      /not transformed[^]*node --import checkmust\/register[^]*TypeScript 7/.test(output),
      output,
    );
    must(code === 1);
  });

  test.each([
    [`${NODE} out/main.js`, 'out/main.js:4:1'],
    [`${NODE} --import tsx src/main.ts`, 'src/main.ts:5:1'],
  ])('%s', async (line, place) => {
    const { code, output } = await seven.run(line);
    const wanted = `CheckError: must 0.0.1 failed (${place})

  must(user.age >= 18)
            │   │
            17  false`;
    must(contains(output, wanted));
    must(code === 1);
  });
});
