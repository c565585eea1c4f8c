// Runs the shell commands in the README and the docs, as they are written there.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { contains, equal, like, must } from 'checkmust';
import { beforeAll, describe, inject, test } from 'vitest';
import { blocksOf, PAGES } from './harness/examples.js';
import { isMatrix, type Project, project } from './harness/project.js';

const DIAGRAM = /\(total > 100\)\n +│ +│\n +40 +false/;
const BOTH_CHECKS = /first[^]*second/;

let app: Project;

const failsWith =
  (...patterns: RegExp[]) =>
  async (line: string) => {
    const { code, output } = await app.run(line);
    for (const pattern of patterns) must(pattern.test(output), output);
    must(code === 1);
  };

async function updatesGoldenFile(line: string) {
  app.write('src/golden/invoice.txt', 'Total: 110\n');
  const { code, output } = await app.run(line);
  must(code === 0, output);
  must(app.read('src/golden/invoice.txt') === 'Total: 120\n');
}

/** The project's Vitest tests pass, so this adds one that fails for as long as the command runs. */
const writesPage = (exitCode: number) => async (line: string) => {
  const [spec, page] = ['src/sum.spec.js', 'why.html'];
  app.write(spec, "import { expect, test } from 'vitest';\ntest('sum', () => expect(1).toBe(2));");
  rmSync(join(app.dir, page), { force: true });
  const { code, output } = await app.run(line);
  rmSync(join(app.dir, spec));
  must(code === exitCode, output);
  must(app.read(page).includes('expected 1 to be 2'));
};

/** Every `console` block is the page for the demo's checkout, whose test has another name here. */
async function printsFirstPage(line: string) {
  const files = { 'src/checkout.ts': 'checkout.ts', 'src/checkout.spec.js': 'checkout.test.ts' };
  for (const [path, name] of Object.entries(files)) {
    app.write(path, readFileSync(`e2e/projects/demo/src/${name}`, 'utf8'));
  }
  const { code, stdout, output } = await app.run(line);
  for (const path of Object.keys(files)) rmSync(join(app.dir, path));
  must(code === 1, output);
  // The calls of a project's set-up take numbers too.
  const candidatesOf = (page) =>
    page.slice(page.indexOf('Candidate 1'), page.lastIndexOf('\n\n')).replace(/#\d+/g, '#');
  const pages = PAGES.flatMap(blocksOf).filter(({ language }) => language === 'console');
  must(pages.length > 0);
  for (const page of pages) must(candidatesOf(stdout) === candidatesOf(page.code));
}

/** What each command for users has to do, in e2e/projects/commands. */
const FOR_USERS: Record<string, (line: string) => Promise<void>> = {
  async 'npm install --save-dev checkmust'(line) {
    app.write('fresh/package.json', '{}');
    // The name would fetch a release, and not the code under test.
    const install = line.replace(/checkmust$/, `"${inject('e2e').tarball}"`);
    const { code, output } = await app.run(`cd fresh && ${install}`, { npm_config_audit: 'false' });
    must(code === 0, output);
    must(
      equal(Object.keys(JSON.parse(app.read('fresh/package.json')).devDependencies), ['checkmust']),
    );
  },
  'node --import checkmust/register src/main.mjs': failsWith(DIAGRAM),
  'node --import checkmust/register --import tsx src/main.ts': failsWith(DIAGRAM),
  'node --import checkmust/register --test': failsWith(DIAGRAM, BOTH_CHECKS),
  'node --import checkmust/node-test --test': failsWith(BOTH_CHECKS),
  async 'npx tsc --noEmit'(line) {
    must(like(await app.run(line), { code: 0, output: '' }));
  },
  'CHECKMUST_UPDATE=1 npm test': updatesGoldenFile,
  'npx vitest run -u': updatesGoldenFile,
  'npx checkmust why': printsFirstPage,
  'npx checkmust why --html why.html -- npm test': writesPage(1),
  // From the trace that the command above has saved.
  'npx checkmust why --html why.html': writesPage(0),
};

const linesOf = (script: string) =>
  script
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean);

/** The lines of `sh` blocks, the steps of workflows, and this repository's scripts in the text. */
const commands = new Set(
  PAGES.flatMap((page) => [
    ...blocksOf(page).flatMap(({ language, code }) => (language === 'sh' ? linesOf(code) : [])),
    ...(readFileSync(page, 'utf8').match(/(?<=^[ -]+run: ).+/gm) ?? []),
    ...(readFileSync(page, 'utf8').match(/(?<=`)npm (test|run [\w:]+)/g) ?? []),
  ]),
);

describe.skipIf(isMatrix)('the commands in the docs', () => {
  beforeAll(async () => {
    app = await project('commands');
  });

  test.each(Object.keys(FOR_USERS))('%s', async (line) => {
    must(contains([...commands], line));
    await FOR_USERS[line](line);
  });

  const others = [...commands].filter((line) => !(line in FOR_USERS));
  const isBenchmark = (line: string) => line.startsWith('npm run bench');

  /** `npm test` runs the same tests as the one, and compares what the other writes. */
  const PARTS_OF_TEST = ['npm run test:unit', 'npm run api'];
  const isStep = (line: string) => !isBenchmark(line) && !PARTS_OF_TEST.includes(line);

  test.each(others.filter(isStep))('%s is a step of .ci/run', (line) => {
    const steps = linesOf(readFileSync('.ci/run', 'utf8')).map((step) => step.split(' -- ')[0]);
    must(contains(steps, line));
  });

  // A benchmark takes minutes, and its figures mean nothing on a shared machine.
  test.each(others.filter((line) => !isStep(line)))(
    '%s names a script and cases that exist',
    (line) => {
      const [script, cases] = line.replace('npm run ', '').split(' -- ');
      must(script in JSON.parse(readFileSync('package.json', 'utf8')).scripts);
      for (const name of cases?.split(' ') ?? []) {
        must(contains(readdirSync('bench/cases'), `${name}.js`));
      }
    },
  );
});
