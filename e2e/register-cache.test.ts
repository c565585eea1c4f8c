import { contains, equal, must } from 'checkmust';
import { cpSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { nodeMajor, type Project, project, toolchains } from './harness/project.js';

const LOADED = '[planner]\n[parser]\n';

const source = (total: number) => `import { must } from 'checkmust';
const total = ${total};
try {
  must(total > 100);
} catch (error) {
  console.log(error.failure.file, error.failure.values[0]?.shown);
}
`;

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  let app: Project;
  beforeAll(async () => {
    app = await project('register', toolchain);
  });

  /** A package with a node_modules, and so a cache, of its own. */
  function folder(name: string) {
    const root = `cache/${name}`;
    const cache = 'node_modules/.cache/checkmust';
    const write = (file: string, text: string) => app.write(`${root}/${file}`, text);
    write('package.json', '{}');
    write('main.mjs', source(40));
    mkdirSync(join(app.dir, root, 'node_modules'));
    return {
      dir: join(app.dir, root),
      write,
      read: (file: string) => app.read(`${root}/${file}`),
      entries: () => readdirSync(join(app.dir, root, cache)).map((entry) => `${cache}/${entry}`),
      async run(args = 'main.mjs', env = {}) {
        const node = 'node --require ../spy.cjs --import checkmust/register';
        const { code, output } = await app.run(`cd ${root} && ${node} ${args}`, env);
        must(code === 0, output);
        return output;
      },
    };
  }

  test('a process with nothing to rewrite loads neither parser nor planner', async () => {
    const { write, run } = folder('idle');
    write('main.mjs', "console.log('done');");
    must(equal(await run(), 'done\n'));
  });

  test('nor does a second run, until the text changes', async () => {
    const { write, run, entries } = folder('text');
    must(equal(await run(), `${LOADED}main.mjs 40\n`));
    must(equal(await run(), 'main.mjs 40\n'));
    write('main.mjs', source(41));
    must(equal(await run(), `${LOADED}main.mjs 41\n`));
    must(entries().length === 1);
  });

  test('an entry serves no other path, options or coverage setting', async () => {
    const { write, run } = folder('key');
    await run();
    write('copy.mjs', source(40));
    must(equal(await run('copy.mjs'), `${LOADED}copy.mjs 40\n`));
    must(equal(await run('main.mjs', { NODE_V8_COVERAGE: 'v8' }), `${LOADED}main.mjs 40\n`));
    write('package.json', '{ "checkmust": { "mode": "text" } }');
    must(equal(await run(), `${LOADED}main.mjs undefined\n`));
  });

  test('nor another version or build of checkmust', async () => {
    const { dir, write, read, run } = folder('version');
    const own = 'node_modules/checkmust';
    cpSync(join(app.dir, own), join(dir, own), { recursive: true });
    await run();
    const manifest = JSON.parse(read(`${own}/package.json`));
    write(`${own}/package.json`, JSON.stringify({ ...manifest, version: '99.0.0' }));
    must(equal(await run(), `${LOADED}main.mjs 40\n`));
    const planner = `${own}/dist/cjs/register-rewriter.js`;
    write(planner, `${read(planner)}// patched\n`);
    must(equal(await run(), `${LOADED}main.mjs 40\n`));
  });

  test("a rewrite that depends on package.json's type is not kept", async () => {
    const { write, run } = folder('type');
    write('main.js', 'globalThis.expect = () => ({ toBe() {} });\nexpect([].length).toBe(0);');
    for (const type of ['commonjs', 'module']) {
      write('package.json', JSON.stringify({ type, checkmust: { upgrade: true } }));
      must(contains(await run('main.js'), LOADED));
    }
  });

  test('warnings come again from the cache', async () => {
    const { write, run } = folder('warning');
    write(
      'main.mjs',
      "import { check } from 'checkmust';\nlet a;\ncheck((a = 1), 2);\ncheck('a');",
    );
    const first = await run();
    must(contains(first, 'checkmust: main.mjs:'));
    must(equal(await run(), first.replace(LOADED, '')));
  });

  test('a damaged entry is replaced', async () => {
    const { write, read, run, entries } = folder('damage');
    await run();
    const [entry = ''] = entries();
    const sound = read(entry);
    const altered = sound.replace(/("code":.*?total = )40/, '$199');
    for (const damaged of ['', sound.slice(0, -9), altered]) {
      write(entry, damaged);
      must(equal(await run(), `${LOADED}main.mjs 40\n`));
      must(read(entry) === sound);
    }
  });

  test('processes may fill it side by side', async () => {
    const { run, entries } = folder('parallel');
    const outputs = await Promise.all(Array.from({ length: 6 }, () => run()));
    must(outputs.every((output) => output.replace(LOADED, '') === 'main.mjs 40\n'));
    must(entries().length === 1);
    must(equal(await run(), 'main.mjs 40\n'));
  });

  test('a folder that cannot be written or made only costs time', async () => {
    const { dir, write, run } = folder('read-only');
    // Not by the folder's mode, which does not stop root.
    const permission = nodeMajor(toolchain) > 20 ? '--permission' : '--experimental-permission';
    const readOnly = `${permission} --allow-fs-read="*" --allow-worker --no-warnings main.mjs`;
    must(equal(await run(readOnly), `${LOADED}main.mjs 40\n`));
    rmSync(join(dir, 'node_modules/.cache'), { recursive: true, force: true });
    write('node_modules/.cache', 'a file');
    must(equal(await run(), `${LOADED}main.mjs 40\n`));
  });

  test('only its owner may read an entry, which holds the text of a file', async () => {
    const { dir, run, entries } = folder('mode');
    await run();
    must(
      equal(
        entries().map((entry) => statSync(join(dir, entry)).mode & 0o777),
        [0o600],
      ),
    );
  });

  // `set CHECKMUST_CACHE=0 && …` on Windows leaves the space.
  test.each(['0 ', 'False'])('CHECKMUST_CACHE=%j neither writes nor reads it', async (value) => {
    const { dir, run } = folder(`off-${value.trim()}`);
    const off = { CHECKMUST_CACHE: value };
    await run('main.mjs', off);
    must(equal(readdirSync(join(dir, 'node_modules')), []));
    await run();
    must(equal(await run('main.mjs', off), `${LOADED}main.mjs 40\n`));
  });
});
