import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { contains, equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };

/** Of a server component, a client component and a server function. */
const REPORTS = [
  `must 0.0.1 failed (app/page.tsx:20:27)

  must(count > 10)
       │     │
       4     false`,
  `must 0.0.1 failed (app/counter.tsx:11:67)

  must(count + step > 20)
       │     │ │    │
       2     3 1    false`,
  `must 0.0.1 failed (app/actions.ts:8:3)

  must(count <= most)
       │     │  │
       7     │  5
             false`,
];

describe.runIf(isMatrix)('Next.js', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('next');
  });

  /** Each build finds the cache of the one before. */
  async function build(mode: string) {
    const { code, output } = await app.run('next build', { ...QUIET, CHECKS: mode });
    must(code === 0 && contains(output, 'Turbopack'), output);
    const html = app.read('.next/server/app/index.html');
    const reports = Array.from(html.matchAll(/<pre>([^]*?)<\/pre>/g), ([, text]) =>
      text.replaceAll('&gt;', '>').replaceAll('&lt;', '<'),
    );
    const forBrowser = readdirSync(join(app.dir, '.next/static/chunks'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => app.read(`.next/static/chunks/${name}`))
      .join('\n');
    return { reports, forBrowser };
  }

  test('next build gives diagrams in server and client components', async () => {
    const { reports, forBrowser } = await build('full');
    must(equal(reports, REPORTS));
    must(forBrowser.includes('count + step > 20'));
    must(!forBrowser.includes(app.dir));
  });

  test("mode 'text' reports no values", async () => {
    const { reports } = await build('text');
    const texts = REPORTS.map((report) => report.replace(/\n +│[^]*/, ''));
    must(equal(reports, texts));
  });

  test("mode 'strip' leaves nothing of ours", async () => {
    const { reports, forBrowser } = await build('strip');
    must(equal(reports, ['passed', 'passed', 'passed']));
    must(!/checkmust|count \+ step/i.test(forBrowser));
  });

  test('next/jest gives diagrams and soft checks, and hoists jest.mock', async () => {
    const { code, output } = await app.run('jest --no-cache', QUIET);
    must(/check\(html\.length === 0\)\n +│[^]*counter\.test\.jsx:9:8\)/.test(output), output);
    must(contains(output, "+ '<pre>mocked</pre>'"), output);
    must(code === 1);
  });

  test('coverage under next/jest is unchanged, also of files that no test loads', async () => {
    const measure = async (config: string) => {
      const flags = '--coverage --coverageReporters json-summary --collectCoverageFrom "app/**"';
      await app.run(`jest --no-cache -c ${config} ${flags}`, QUIET);
      return JSON.parse(app.read('coverage/coverage-summary.json'));
    };
    const plain = await measure('plain.config.mjs');
    must(plain[join(app.dir, 'app/page.tsx')].statements.total > 0);
    app.write('coverage/coverage-summary.json', '{}');
    must(equal(await measure('jest.config.mjs'), plain));
  });
});
