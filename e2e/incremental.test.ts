import { spawn } from 'node:child_process';
import { like, must } from 'checkmust';
import { beforeAll, describe, onTestFinished, test, vi } from 'vitest';
import { type Project, project, toolchains } from './harness/project.js';

const MANIFEST = 'node_modules/checkmust/package.json';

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
        must(like(await app.run('tspc'), { code: 0, output: '' }));
        must(
          new RegExp(`must\\(total \\* ${factor} > LIMIT\\)\n.*\n +40 +${40 * factor} +false`).test(
            await output('main'),
          ),
        );
      }
      must(/must\(total > LIMIT\)\n.*\n +40 +false/.test(await output('kept')));
    });

    /** Builds with other plugins in tsconfig.json, until the test ends. */
    function withPlugins(change: (plugins: Record<string, unknown>[]) => void) {
      const original = app.read('tsconfig.json');
      onTestFinished(() => app.write('tsconfig.json', original));
      const config = JSON.parse(original);
      change(config.compilerOptions.plugins);
      app.write('tsconfig.json', JSON.stringify(config));
    }

    test('a change of options or of our version, and nothing else, emits the files again', async () => {
      app.write('src/main.ts', source('must(() => total);\nmust(total > 41);'));
      const isEmitted = async () => (await app.run('tspc')).output.includes('warning TS91000');
      must(await isEmitted());
      must(!(await isEmitted()));

      const manifest = app.read(MANIFEST);
      onTestFinished(() => app.write(MANIFEST, manifest));
      app.write(MANIFEST, JSON.stringify({ ...JSON.parse(manifest), version: '99.0.0' }));
      must(await isEmitted());

      withPlugins((plugins) => (plugins[1].mode = 'strip'));
      must(like(await app.run('tspc --build'), { code: 0 }));
      must((await output('main')) === '');
    });

    test('without the entry that does so, or with an entry that names no file, it warns once', async () => {
      withPlugins((plugins) => {
        plugins.pop();
        plugins[1].modules = ['./nowhere'];
      });
      const { code, output } = await app.run('tspc');
      must(code === 0);
      must(output.split('"import": "incremental", "transformProgram": true').length === 2);
      must(output.split("'./nowhere' in the option modules names no file").length === 2);
    });

    test('a warning does not fail the build, and an error does', async () => {
      app.write('src/main.ts', source('must(() => total);'));
      const warned = await app.run('tspc');
      must(warned.code === 0);
      must(
        warned.output.includes(
          'src/main.ts(3,6): warning TS91000: checkmust: This condition is a function',
        ),
      );
      app.write('src/main.ts', source('equal(total, 1);'));
      // A later build has nothing new to emit, and must not forget the error.
      for (const build of ['tspc', 'tspc --build', 'tspc --build']) {
        const { code, output } = await app.run(build);
        must(
          output.includes(
            'src/main.ts(3,1): error TS91000: checkmust: equal(total, 1) only returns',
          ),
        );
        must(code !== 0);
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
        vi.waitFor(() => must(log.split('Watching for').length === count + 1), 200_000);
      await builds(1);
      must(/must\(total > 41\)\n.*\n +40/.test(await output('main')));
      app.write('src/main.ts', source('\nmust(total > 42);'));
      await builds(2);
      must(/main.ts:4:1\)\n\n +must\(total > 42\)\n.*\n +40/.test(await output('main')));
    });
  },
);
