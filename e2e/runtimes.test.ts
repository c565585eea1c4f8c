// Bun and Deno are large downloads, so only the matrix has them.
import { equal, must } from 'checkmust';
import { beforeAll, describe, test } from 'vitest';
import { isMatrix, type Project, project } from './harness/project.js';

describe.runIf(isMatrix)('other runtimes', () => {
  let app: Project;
  beforeAll(async () => {
    app = await project('runtimes');
  });

  test("under Bun, the stack of a failure starts at the user's line", async () => {
    const { output } = await app.run('bun --no-install frames.js', { DO_NOT_TRACK: '1' });
    must(
      output ===
        `check frames.js:5
must frames.js:6
unwrap frames.js:7
unreachable frames.js:8
caught frames.js:9
`,
    );
  });

  const deno = (flags: string, env: object) =>
    app.run(`deno run ${flags} must.js`, { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: '.deno', ...env });

  test('under Deno, a failure is reported without asking for any permission', async () => {
    // Deno logs here each access for which it would prompt in a terminal.
    app.write('asked.log', '');
    const { output } = await deno('', { DENO_AUDIT_PERMISSIONS: 'asked.log' });
    must(output.startsWith('must failed') && output.includes('one is too small'));
    must(app.read('asked.log') === '');
  });

  test('under Deno, a variable that may be read is obeyed', async () => {
    const { output } = await deno('--allow-env=CHECKMUST_STYLE', {
      CHECKMUST_STYLE: 'plain',
      DENO_AUDIT_PERMISSIONS: 'asked.log',
    });
    must(output === 'one is too small\n');
    must(app.read('asked.log').includes('CHECKMUST_STYLE'));
  });

  // Deno resolves `npm:` by the version in package.json, which the install of a tarball lacks.
  describe('deno test, in a folder with a package.json of its own', () => {
    const PRELOAD = '--preload npm:checkmust/register';
    const ENV = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: '../.deno' };
    const denoTest = (rest: string) => {
      app.write('asked.log', '');
      return app.run(`cd deno && deno test ${rest}`, {
        ...ENV,
        DENO_AUDIT_PERMISSIONS: '../asked.log',
      });
    };

    test('shows TypeScript as typed, at its own lines, and asks for no permission', async () => {
      const { code, output } = await denoTest(`${PRELOAD} cart.test.ts`);
      const report = `check 1.0.0 failed (cart.test.ts:10:3)

  check((items[0] as Item).price > 100)
         │                 │     │
         Array(1)          40    false`;
      must(output.includes(report), output);
      must(/at total .*cart\.ts:9:3\)\n.*cart\.test\.ts:19:3/.test(output), output);
      must(!output.includes('not reached'));
      must(output.includes('1 passed | 2 failed') && code === 1);
      must(app.read('asked.log') === '');
    });

    test('rewrites JSX, and an import that is spelt with npm:', async () => {
      const files = 'markup.test.tsx spelt.test.ts';
      const { output } = await denoTest(`--no-check ${PRELOAD} ${files}`);
      must(/markup\.test\.tsx:10:3\)\n\n.*\n.*\n +'b' false/.test(output), output);
      must(/must\(count === 4\)\n.*\n +3 +false/.test(output), output);
    });

    test('obeys the options in a package.json that it may read', async () => {
      const flags = `--no-check ${PRELOAD} --allow-read=package.json --allow-env=DENO_COVERAGE_DIR`;
      const { output } = await denoTest(`${flags} cart.test.ts`);
      must(
        /failed \(cart.test.ts:10:3\)[^]*breaks a contract[^]*not transformed/.test(output),
        output,
      );
    });

    test('a file that is imported as text is the text on disk', async () => {
      const { code, output } = await denoTest(`--no-check ${PRELOAD} text.test.ts`);
      must(code === 0, output);
    });

    test.each([
      ['no permission', ''],
      ['the permission to see it', '--allow-env=DENO_COVERAGE_DIR'],
    ])('with %s, coverage is the same, and test files keep their values', async (_, allow) => {
      const measure = async (flags: string) => {
        // Deno must not find compiled files that an earlier run has left.
        await app.run('rm -rf .deno/gen deno/coverage');
        const { output } = await denoTest(`--no-check --coverage ${flags} covered.test.ts`);
        // After a failed test, Deno writes no report by itself.
        const report = await app.run('cd deno && deno coverage --lcov', ENV);
        return { output, lcov: report.output };
      };
      const plain = await measure('');
      must(
        plain.lcov.match(/^SF:/gm)?.length === 4 && /^DA:\d+,0$/m.test(plain.lcov),
        plain.output,
      );
      const { output, lcov } = await measure(`${PRELOAD} ${allow}`);
      must(equal(lcov, plain.lcov), output);
      must(/check\(weight\(2\) === 5\)\n.*\n +4 +false/.test(output), output);
    });

    test('where it may see that coverage is off, other files have their values too', async () => {
      const flags = `--no-check ${PRELOAD} --allow-env=DENO_COVERAGE_DIR`;
      const { output } = await denoTest(`${flags} cart.test.ts`);
      must(/must\(prices.length > 0\)\n.*\n.* 0 +false/.test(output), output);
      must(/at total .*cart\.ts:9:3\)/.test(output), output);
    });

    test('without the preload, the report names it', async () => {
      const { output } = await denoTest('--no-check cart.test.ts');
      must(output.includes(`deno test ${PRELOAD}`), output);
      must(app.read('asked.log') === '');
    });
  });
});
