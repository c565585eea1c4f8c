// The Vite plugin of a run: it prepares the project's files, and keeps Vitest from writing anything.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { Plugin, TestProjectConfiguration } from 'vitest/config';
import type { VitestPluginContext } from 'vitest/node';
import { checkmust } from '../../../../vitest-preset/src/index.js';
import { built } from '../../protocol/built.js';
import type { Plan } from '../../protocol/run.js';
import { isOwnedByProject, prepare } from '../prepare.js';

const viteIdOf = (name: string): string => built(name).replaceAll('\\', '/');

// Vitest would leave a .js file in node_modules to Node, which runs it once for many test files.
const SETUP = viteIdOf('vitest-setup.mts');
const SNAPSHOTS = viteIdOf('vitest-snapshots.mts');

type Preset = {
  load(id: string): string | undefined;
  configureVitest(context: VitestPluginContext): void;
};

export function whyPlugin(plan: Plan, testTimeout: number | undefined): Plugin {
  // Only for its adapter: `prepare` does the rewriting.
  const preset = checkmust({ unreached: 'off' }) as unknown as Preset;
  let hasPlugin = false;
  let theirSnapshots = '';
  return {
    name: 'checkmust:why',
    enforce: 'pre',
    config: {
      order: 'post',
      handler(config) {
        const test = (config.test ??= {});
        Object.assign(test, { cache: false, fsModuleCache: false });
        test.experimental = { ...test.experimental, fsModuleCache: false };
        // Events are told apart by when they happen.
        if (plan.trace) test.maxConcurrency = 1;
        if (testTimeout !== undefined) test.testTimeout = testTimeout;
        const root = resolve(test.root ?? config.root ?? '.');
        test.projects &&= withPlugin(test.projects, root, () => whyPlugin(plan, testTimeout));
      },
    },
    configResolved({ plugins }) {
      hasPlugin = plugins.some(({ name }) => name === 'checkmust');
    },
    // Not `transform`, in which the project's plugins may come first.
    load(id) {
      if (id.split('?')[0] === SETUP) return readFileSync(SETUP, 'utf8');
      if (theirSnapshots && id.split('?')[0] === SNAPSHOTS)
        return readFileSync(SNAPSHOTS, 'utf8') + theirSnapshots;
      if (id.includes('?') || !isOwnedByProject(id) || !statSync(id, { throwIfNoEntry: false }))
        return preset.load(id);
      const text = readFileSync(id, 'utf8');
      const code = prepare(text, id, { hasPlugin, esm: true });
      return code === text ? undefined : code;
    },
    configureVitest(context: VitestPluginContext) {
      const { project, vitest } = context;
      if (project.config.browser.enabled) return;
      if (!hasPlugin) preset.configureVitest(context);
      project.config.setupFiles = [...new Set([SETUP, ...project.config.setupFiles])];
      const { snapshotEnvironment } = project.config;
      // An inline project that extends the root has this plugin twice.
      if (snapshotEnvironment === SNAPSHOTS) return;
      theirSnapshots = snapshotExport(snapshotEnvironment, vitest.version);
      project.config.snapshotEnvironment = SNAPSHOTS;
    },
  } as Plugin;
}

/** The end of `snapshots.ts`: it wraps the project's own environment, or else Vitest's. */
function snapshotExport(path: string | undefined, version: string): string {
  if (path) return `import theirs from ${JSON.stringify(path)};\nexport default readOnly(theirs);`;
  const entry = /^(3|4\.0)\./.test(version) ? 'vitest/snapshot' : 'vitest/runtime';
  return `import { VitestSnapshotEnvironment } from '${entry}';
export default readOnly(new VitestSnapshotEnvironment());`;
}

/** A project takes no plugin from the root, so each is given as an object that has ours. */
function withPlugin(
  projects: TestProjectConfiguration[],
  root: string,
  plugin: () => Plugin,
): TestProjectConfiguration[] {
  const add = <Config extends { plugins?: unknown[] }>(config: Config): Config => ({
    ...config,
    plugins: [...(config.plugins ?? []), plugin()],
  });
  const inline = projects.flatMap((project): TestProjectConfiguration[] => {
    if (typeof project === 'string') return [];
    if (typeof project === 'function') return [async (env) => add(await project(env))];
    return [Promise.resolve(project).then(add)];
  });
  const patterns = projects.flatMap((project) =>
    typeof project === 'string' ? project.replace('<rootDir>', root) : [],
  );
  const globs = patterns.filter((pattern) => isDynamicPattern(pattern));
  const paths = [
    ...patterns.flatMap((pattern) => (globs.includes(pattern) ? [] : resolve(root, pattern))),
    ...globSync(globs, {
      cwd: root,
      absolute: true,
      dot: true,
      onlyFiles: false,
      expandDirectories: false,
      ignore: ['**/node_modules/**'],
    }),
  ];
  return [...inline, ...[...new Set(paths)].map((path) => projectAt(resolve(path), plugin()))];
}

function projectAt(path: string, plugin: Plugin): TestProjectConfiguration {
  const isFolder = statSync(path).isDirectory();
  const root = isFolder ? path : dirname(path);
  const configs = isFolder
    ? globSync('{vitest,vite}.config.*', { cwd: root, absolute: true })
    : [path];
  const config = configs.find((file) => basename(file).startsWith('vitest')) ?? configs[0];
  // Vitest would name an object by its place in the list.
  const naming: Plugin = {
    name: 'checkmust:why:name',
    enforce: 'pre',
    config: ({ test }) => (test?.name ? undefined : { test: { name: packageName(root) } }),
  };
  return { extends: config ?? (false as never), root, plugins: [naming, plugin] };
}

function packageName(folder: string): string {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      name?: string;
    };
    return manifest.name || basename(folder);
  } catch {
    return basename(folder);
  }
}
