import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { contains, equal, must } from 'checkmust';
import { beforeAll, describe, expect, test } from 'vitest';
import { project, toolchains } from './harness/project.js';

const RUNNERS = {
  Vitest: 'vitest run --reporter=verbose',
  Jest: 'jest --verbose',
  Mocha: 'mocha --require checkmust/mocha',
  'node:test': 'node --import checkmust/node-test --test --test-reporter=spec',
  'node:test in one process': 'node --import checkmust/node-test --test-reporter=spec',
};

describe.each(toolchains([{}], [{}]))('$title', (toolchain) => {
  let app;
  beforeAll(async () => {
    app = await project('kit', toolchain);
  });

  describe.each(Object.entries(RUNNERS))('%s', (_, runner) => {
    test('helpers are undone however the test ends, and a failed one keeps its directory', async () => {
      const TMPDIR = join(realpathSync(app.dir), 'tmp');
      mkdirSync(TMPDIR, { recursive: true });
      rmSync(join(app.dir, 'dirs.json'), { force: true });
      const { code, output } = await app.run(`${runner} cases/lifetime.test.js`, { TMPDIR });
      must(code !== 0);
      must(/[✓✔] .*passes/.test(output), output);
      must(/[✓✔] .*finds everything undone/.test(output), output);
      must(contains(output, "captured stderr: 'last words\\n'"), output);
      must(/each stopped at row 0 'broken'.*: \{ name: 'broken' \}/.test(output), output);
      const { passed, ...failed } = JSON.parse(app.read('dirs.json'));
      must(existsSync(passed) === false);
      for (const dir of [failed.soft, failed.thrown]) {
        must(contains(output, `tempDir kept: ${dir}`), output);
        must(readFileSync(join(dir, 'index.txt'), 'utf8') === 'Hello\n');
      }
    });

    test('assume in a row skips the test', async () => {
      const { code, output } = await app.run(`${runner} cases/skip.test.js`);
      must(code === 0, output);
      must(/1 (skipped|pending)|skipped 1/.test(output), output);
    });

    test('a test that passes without its golden file gets one warning', async () => {
      const { output } = await app.run(`${runner} cases/missing-golden.test.js`);
      must(
        equal(output.match(/checkmust: a test passed.*/g), [
          'checkmust: a test passed although cases/negated.txt does not exist. Do not negate golden.',
        ]),
      );
      must(contains(output, 'cases/reported.txt does not exist'), output);
    });

    test('each path of a retry loop fails once', async () => {
      const { code, output } = await app.run(`${runner} cases/retry-loop.test.js`);
      must(code === 0, output);
    });
  });

  /** Each test's status, or its errors where it failed. */
  async function outcomes(file) {
    const { output } = await app.run(
      `vitest run ${file} --reporter=verbose --reporter=json --outputFile=results.json`,
    );
    const [{ assertionResults }] = JSON.parse(app.read('results.json')).testResults;
    const entries = assertionResults.map(({ title, status, failureMessages }) => [
      title,
      failureMessages?.map((text) => text.split(/\n +at /)[0]).join('\n') || status,
    ]);
    return { output, tests: Object.fromEntries(entries) };
  }

  test('process-wide changes refuse to overlap, or to outlive their test', async () => {
    const { output, tests } = await outcomes('own/concurrent.test.mjs');
    expect(tests).toMatchInlineSnapshot(`
      {
        "environment": "TypeError: checkmust: setEnv cannot change the environment while another running test has changed it. Run these tests one after another, not concurrently.",
        "forgets an await": "passed",
        "holds": "passed",
        "late": "TypeError: checkmust: setEnv was called after its test ended, so nothing would undo it. Is an await missing?",
        "other property": "passed",
        "same property": "TypeError: checkmust: patch cannot change 'a' while another running test has changed it. Run these tests one after another, not concurrently.",
        "streams": "TypeError: checkmust: captureStdio cannot change standard input and output while another running test has changed it. Run these tests one after another, not concurrently.",
      }
    `);
    must(contains(output, 'not captured'), output);
  });

  test('assume skips with its diagram, and knownIssue fails once the issue is fixed', async () => {
    const { output, tests } = await outcomes('own/control.test.mjs');
    expect(tests).toMatchInlineSnapshot(`
      {
        "a fixed issue": "CheckError: check failed: a fixed issue (own/control.test.mjs:21:3)

        known issue: miscounts

        No check failed inside knownIssue. If the issue is fixed, remove knownIssue;
        if it comes and goes, pass { intermittent: true }.",
        "a known issue": "passed",
        "skips from a known issue": "skipped",
        "skips from a row": "skipped",
      }
    `);
    must(/assume\(cores >= needed\)\n +│ +│ +│\n/.test(output), output);
  });

  test('golden files are written beside the test on request, and only then', async () => {
    const run = (flags, env) => app.run(`vitest run own/update.test.mjs ${flags}`, env);
    const stored = () => app.read('own/golden/report.txt');
    const missing = await run('', { TOTAL: '1' });
    must(equal([missing.code, existsSync(join(app.dir, 'own/golden'))], [1, false]));

    const created = await run('-u', { TOTAL: '1' });
    must(contains(created.output, 'checkmust: created own/golden/report.txt'), created.output);
    must(equal([created.code, stored()], [0, 'Total: 1\n']));
    must(app.read('own/golden/twice.txt') === 'first');

    must(equal([(await run('', { TOTAL: '2' })).code, stored()], [1, 'Total: 1\n']));
    const updated = await run('', { TOTAL: '2', CHECKMUST_UPDATE: '1' });
    must(equal([updated.code, stored()], [0, 'Total: 2\n']));
  });

  test.each(['node:test', 'node:test in one process'])(
    '%s: a subtest is no rival of its parent',
    async (name) => {
      const { code, output } = await app.run(`${RUNNERS[name]} own/subtests.mjs`);
      must(code === 0, output);
      must(/✔ first child.*✔ second child/s.test(output), output);
    },
  );
});
