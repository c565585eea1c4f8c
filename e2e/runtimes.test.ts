// Bun and Deno are large downloads, so only the matrix has them.
import { must } from 'checkmust';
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
});
