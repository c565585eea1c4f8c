// Runs the examples in the README and the docs. CHECKMUST_UPDATE=1 rewrites the reports they show.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { contains, equal, like, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { blocksOf, PAGES, rewriteReports } from './harness/examples.js';
import { isMatrix, type Project, project } from './harness/project.js';
import { toSvg } from './harness/svg.js';

const UPDATE = Boolean(process.env.CHECKMUST_UPDATE);
/** A test's server takes any free one. */
const SOME_PORT = '42165';
const blocks = PAGES.flatMap(blocksOf);
const programs = blocks.filter((block) => block.isProgram);
const folderOf = ({ id, code }) => `${/^test\(/m.test(code) ? 'tests' : 'scripts'}/${id}`;

describe.skipIf(isMatrix)('the docs', () => {
  let app: Project;
  let results;

  async function launch(folder, code, env = {}) {
    app.write(`${folder}/example.test.ts`, code);
    app.write(
      `${folder}/package.json`,
      '{ "type": "module", "checkmust": { "upgrade": ["node:assert"] } }',
    );
    const run = await app.run(
      `cd ${folder} && node --import checkmust/register --import tsx ../../launch.js`,
      env,
    );
    must(run.code === 0, run.output);
    return run.stdout;
  }

  function testReports(folder, files = results) {
    const file = files.find(({ name }) => name.replaceAll('\\', '/').includes(`/${folder}/`));
    const messages = file.assertionResults.flatMap(({ failureMessages }) => failureMessages);
    const reports = messages.map((message) =>
      message.replace(/^CheckError: /, '').replace(/(\n {4}at .*)+$/, ''),
    );
    return [file.message, ...reports]
      .filter(Boolean)
      .join('\n\n')
      .replaceAll(`${folder}/`, '')
      .replaceAll(folder, '.')
      .replace(/(?<=127\.0\.0\.1:)\d+/g, SOME_PORT);
  }

  beforeAll(async () => {
    app = await project('docs');
    for (const program of programs) app.write(`${folderOf(program)}/example.test.ts`, program.code);
    await app.run('vitest run --reporter json --outputFile out.json');
    results = JSON.parse(app.read('out.json')).testResults;
  });

  test.each(programs)('$id reports what the page says', async (program) => {
    const folder = folderOf(program);
    const output = (
      folder.startsWith('tests') ? testReports(folder) : await launch(folder, program.code)
    ).trimEnd();
    if (UPDATE && program.reports !== undefined) rewriteReports(program, `${output}\n`);
    else must(output === (program.reports?.trimEnd() ?? ''));
  });

  test.each(programs.filter(({ plainReports }) => plainReports))(
    '$id reports what the page says without checkmust',
    async (program) => {
      const folder = folderOf(program);
      await app.run(`vitest run ${folder}/ --reporter json --outputFile plain.json`, {
        PLAIN: '1',
      });
      const { testResults } = JSON.parse(app.read('plain.json'));
      must(testReports(folder, testResults).trimEnd() === program.plainReports.trimEnd());
    },
  );

  test('every program compiles under strict TypeScript', async () => {
    must(like(await app.run('tsc'), { code: 0, output: '' }));
  });

  test('the picture is real output', async () => {
    const svg = toSvg(
      await launch('scripts/picture', app.read('picture.ts'), {
        FORCE_COLOR: '1',
        NO_COLOR: undefined,
      }),
    );
    if (UPDATE) writeFileSync('docs/report.svg', svg);
    must(readFileSync('docs/report.svg', 'utf8') === svg);
  });

  test.each(
    blocks.filter(({ language, isProgram }) => /^(ts|js|jsonc?)$/.test(language) && !isProgram),
  )('$id is a file of a project that the tests run', ({ file, content }) => {
    const squeeze = (text) => text.replace(/\s|,(?=\s*[\]}])/g, '');
    const paths = readdirSync('e2e/projects', { recursive: true, encoding: 'utf8' }).filter(
      (path) => basename(path) === file,
    );
    must(
      contains(
        paths.map((path) => squeeze(readFileSync(join('e2e/projects', path), 'utf8'))),
        squeeze(content ?? ''),
      ),
    );
  });

  test('each block is of a kind that is checked, here or in docs-commands.test.ts', () => {
    const isChecked = ({ language }, at) =>
      language === 'text'
        ? blocks[at - 1]?.isProgram || blocks[at - 2]?.plainReports
        : /^(ts|js|jsonc?|sh|console|yaml)$/.test(language);
    // The architecture page draws sketches, which are no examples.
    const unchecked = blocks.filter(
      (block, at) => !isChecked(block, at) && block.page !== 'docs/architecture.md',
    );
    must(
      equal(
        unchecked.map(({ id }) => id),
        [],
      ),
    );
  });

  test.each(PAGES)('the links of %s lead somewhere', (page) => {
    const anchorsOf = (path) =>
      Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const prose = readFileSync(page, 'utf8').replace(/```[^]*?```|`[^`]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
      },
    );
    must(
      equal(
        broken.map(([link]) => link),
        [],
      ),
    );
  });
});
