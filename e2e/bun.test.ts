// `checkmust/bun`. Bun is a large download, so only the matrix has it.
import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { conformance } from './harness/conformance.js';
import { sameWithSetUp } from './harness/neutrality.js';
import { isMatrix, type Project, project } from './harness/project.js';
import { byTitle, type Result } from './harness/results.js';

const BUN = 'DO_NOT_TRACK=1 bun --no-install';
const PRELOAD = '--preload checkmust/bun';

const ENTITIES = { '#10': '\n', lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' };
const decode = (xml: string) => xml.replace(/&(#10|\w+);/g, (_, name) => ENTITIES[name]);

/** JUnit is the only report that Bun writes for programs. */
function readJunit(xml: string): Result[] {
  const cases = xml.matchAll(/<testcase name="(.*?)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g);
  return [...cases].map(([, title, body = '']) => ({
    title: decode(title),
    status: /<failure/.test(body) ? 'failed' : /<skipped/.test(body) ? 'skipped' : 'passed',
    text: decode(body.replace(/<.*?>/g, '')),
  }));
}

async function report(app: Project, rest: string) {
  app.write('junit.xml', '');
  const run = await app.run(
    `${BUN} test ${PRELOAD} --reporter=junit --reporter-outfile=junit.xml ${rest}`,
  );
  const junit = app.read('junit.xml');
  // Without the lines of source that Bun quotes above each error.
  const output = run.output.replace(/^ *\d+ \| .*\n/gm, '');
  return { ...run, output, junit, tests: readJunit(junit) };
}

describe.runIf(isMatrix)('Bun', () => {
  conformance({ project: 'bun', report }, {});

  let app: Project;
  beforeAll(async () => {
    app = await project('bun', { add: ['conformance'] });
  });

  test('TypeScript and CommonJS get diagrams, and keep their lines', async () => {
    const tests = byTitle((await report(app, 'own/typed')).tests);
    const { text } = tests.totals;
    const diagram = `check 1.0.0 failed: totals (own/typed.test.ts:7:3)

  check((items[0]!.price as number) > 100)
         │         │                │
         Array(1)  40               false
      at own/typed.test.ts:7:`;
    must(text.includes(diagram), text);
    must(
      /0 +false\n\n +called from own\/typed.test.ts:8:3\n +at own\/stock.cjs:4:/.test(text),
      text,
    );
    must(/on line nine\n +at own\/typed.test.ts:9:/.test(text), text);
    must(tests['returns a predicate'].text.includes('(- want, + got)'));
  });

  test.each(['--concurrent', '--concurrent --parallel=2'])(
    'under %s, each failure goes to its own test',
    async (flags) => {
      const { tests } = await report(app, `${flags} own/crowd cases/passing`);
      const failed = tests.filter(({ status }) => status === 'failed');
      const owners = failed.map(({ title, text }) => `${title}: ${text.match(/of row \d+/g)}`);
      const wanted = [0, 3, 6, 9].map((id) => `row ${id}: of row ${id}`);
      must(equal(owners.sort(), wanted));
      must(tests.length === 13);
    },
  );

  test("a failed check fails the run, though Vitest's context then skips its test", async () => {
    const { code, output } = await report(app, 'own/skip');
    must(/before the skip[^]*or in a skipped one/.test(output), output);
    must(code === 1);
  });

  test('under upgrade: true, a failed expect gains its values, unless it is caught', async () => {
    const { output } = await app.run(`cd upgraded && ${BUN} test ${PRELOAD}`);
    const additions = [...output.matchAll(/About the failure at cart\.test\.ts:(\d+):/g)];
    const lines = additions.map(([, line]) => Number(line));
    must(equal(lines, [7, 8, 12, 19]), output);
    must(/ts:7:\n\n.*\n.*\n +40\n[^]*ts:8:\n\n.*\n.*\n +3\n/.test(output), output);
    must(output.includes('2 pass\n 3 fail'), output);
    must(/excluded[^]*not transformed[^]*left out by include or exclude/.test(output), output);
  });

  test('tests and coverage are the same with the preload', async () => {
    await sameWithSetUp(app, {
      run: (setUp) => `${BUN} test ${setUp ? PRELOAD : ''} --coverage own/neutral 2>&1`,
      baseline: { code: 1, output: /prices\.ts .* 6-7[^]*7 pass\n 1 skip\n 3 fail/, events: 20 },
      steady: (text) => text.replace(/ \[[\d.]+m?s\]/g, ''),
    });
  });

  test('a file that is imported as text is the text on disk', async () => {
    const source = "import { must } from 'checkmust';\nexport const run = (n) => must(n > 0);\n";
    for (const name of ['static', 'dynamic']) app.write(`text/${name}.ts`, source);
    app.write(
      'text/main.ts',
      `import first from './static.ts' with { type: 'text' };
      const second = await import('./dynamic.ts', { with: { type: 'text' } });
      process.stdout.write(first + second.default);`,
    );
    const { output } = await app.run(`${BUN} --preload checkmust/register text/main.ts`);
    must(equal(output, source + source));
  });

  test('inline snapshots are written, also on the line of an upgraded call', async () => {
    const file = (gap: string, snapshot: string) => `import { expect, test } from 'bun:test';
test('a', () => {
  const cart = { size: 1 };
  expect(cart.size).toBe(1);${gap}expect(cart.size).toMatchInlineSnapshot(${snapshot});
});
`;
    const gaps = Object.entries({ shared: ' ', own: '\n  ' });
    app.write('snapshots/package.json', '{ "checkmust": { "upgrade": true } }');
    for (const [name, gap] of gaps) app.write(`snapshots/${name}.test.ts`, file(gap, ''));
    const { code, output } = await app.run(`cd snapshots && ${BUN} test ${PRELOAD}`);
    must(code === 0, output);
    for (const [name, gap] of gaps) {
      must(equal(app.read(`snapshots/${name}.test.ts`), file(gap, '`1`')));
    }
    must(equal(output.match(/\S+(?=: Bun finds this inline snapshot)/g), ['shared.test.ts:4:47']));
  });

  test('a program gets diagrams from register, which its report names', async () => {
    const preload = '--preload checkmust/register';
    const bare = await app.run(`${BUN} own/main.ts`);
    must(bare.output.includes(`bun test ${PRELOAD}\n    bun ${preload}`), bare.output);
    const { output } = await app.run(`${BUN} ${preload} own/main.ts`);
    must(/must\(total > 100\)\n.*\n +40 +false/.test(output), output);
  });

  test('under Node, the entry names what to use instead', async () => {
    const { output } = await app.run('node --import checkmust/bun -e 0');
    must(output.includes('Under Node or Deno, use checkmust/register.'), output);
  });
});
