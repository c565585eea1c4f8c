import { spawn } from 'node:child_process';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

const source = (body: string) =>
  `import { equal, must } from 'checkmust';\nconst total = 40;\n${body}\n`;

describe.each(toolchains([{}], [{ tools: { 'ts-patch': '4', typescript: '6' } }]))(
  '$title',
  (toolchain) => {
    let app: Project;
    beforeAll(async () => {
      app = await project('incremental', toolchain);
    });
    const output = async (file: string) => (await app.run(`node out/${file}.js`)).output;

    test('an incremental build, after another transformer, rewrites what changed and keeps the rest', async () => {
      app.write('src/kept.ts', source('must(total > LIMIT);'));
      for (const factor of [1, 2]) {
        app.write('src/main.ts', source(`must(total * ${factor} > LIMIT);`));
        expect(await app.run('tspc')).toMatchObject({ code: 0, output: '' });
        expect(await output('main')).toMatch(
          new RegExp(`must\\(total \\* ${factor} > LIMIT\\)\n.*\n +40 +${40 * factor} +false`),
        );
      }
      expect(await output('kept')).toMatch(/must\(total > LIMIT\)\n.*\n +40 +false/);
    });

    test('a warning does not fail the build, and an error does', async () => {
      app.write('src/main.ts', source('must(() => total);'));
      expect(await app.run('tspc')).toMatchObject({
        code: 0,
        output: expect.stringContaining(
          'src/main.ts(3,6): warning TS91000: checkmust: This condition is a function',
        ),
      });
      app.write('src/main.ts', source('equal(total, 1);'));
      // The second build has nothing new to emit, and must not forget the error.
      for (let build = 0; build < 2; build++) {
        const { code, output } = await app.run('tspc');
        expect(output).toContain(
          'src/main.ts(3,1): error TS91000: checkmust: equal(total, 1) only returns',
        );
        expect(code).not.toBe(0);
      }
    });

    test('a watching build rewrites each new version of a file', async () => {
      app.write('src/main.ts', source('must(total > 41);'));
      const node = (await app.run('node -p process.execPath')).stdout.trim();
      const watcher = spawn(node, ['node_modules/ts-patch/bin/tspc.js', '--watch'], {
        cwd: app.dir,
      });
      onTestFinished(() => void watcher.kill());
      let log = '';
      watcher.stdout.on('data', (text) => (log += text));
      const builds = (count: number) =>
        vi.waitFor(() => expect(log.split('Watching for')).toHaveLength(count + 1), 200_000);
      await builds(1);
      expect(await output('main')).toMatch(/must\(total > 41\)\n.*\n +40/);
      app.write('src/main.ts', source('\nmust(total > 42);'));
      await builds(2);
      expect(await output('main')).toMatch(/main.ts:4:1\)\n\n +must\(total > 42\)\n.*\n +40/);
    });
  },
);
