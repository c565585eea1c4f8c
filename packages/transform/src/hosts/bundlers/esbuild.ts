import { readFile } from 'node:fs/promises';
import { describe } from '../../base/diagnostics.js';
import { entryWarnings } from '../../base/option-entries.js';
import type { ResolvedOptions } from '../../base/options.js';
import { withInlineMap } from '../../emit/source-map.js';
import { rewrite } from '../../emit/text/rewrite.js';
import { fileToRewrite } from '../files.js';

/** The parts of esbuild's types that are used here. */
interface Build {
  initialOptions: { absWorkingDir?: string; loader?: Record<string, string> };
  onStart(listener: () => { warnings: Message[] }): void;
  onLoad(files: { filter: RegExp; namespace: string }, load: (file: File) => Promise<Loaded>): void;
}

interface File {
  path: string;
  suffix: string;
  with?: { type?: string };
}

interface Message {
  text: string;
}

/** esbuild gives each file to one plugin only. Without `contents`, it stays free for the others. */
interface Loaded {
  contents?: string;
  loader?: string;
  warnings?: Message[];
}

export function esbuildPlugin(given: ResolvedOptions): {
  name: string;
  setup(build: unknown): void;
} {
  return {
    name: 'checkmust',
    setup(build: Build) {
      const { absWorkingDir, loader: loaders = {} } = build.initialOptions;
      const options = { ...given, root: given.root ?? absWorkingDir };
      build.onStart(() => ({ warnings: entryWarnings(options).map((text) => ({ text })) }));
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, (file) =>
        load(file, loaders, options),
      );
    },
  };
}

async function load(
  { path, suffix, with: attributes }: File,
  loaders: Record<string, string>,
  options: ResolvedOptions,
): Promise<Loaded> {
  const loader = loaderOf(path, loaders);
  const isCode = !attributes?.type && /^[jt]sx?$/.test(loader ?? 'js');
  if (!isCode || !fileToRewrite(path + suffix)) return {};
  const warnings: Message[] = [];
  const result = rewrite(
    await readFile(path, 'utf8'),
    path,
    options,
    (warning) => warnings.push({ text: describe(warning) }),
    { parseAs: loader && path.replace(/[jt]sx?$/, loader) },
  );
  // 'default' is the loader that esbuild would have used without us.
  return result ? { contents: withInlineMap(result), loader: 'default', warnings } : { warnings };
}

/** The loader that the build sets for the file's longest ending. */
function loaderOf(file: string, loaders: Record<string, string>): string | undefined {
  const endings = Object.keys(loaders).filter((ending) => ending && file.endsWith(ending));
  const loader = loaders[endings.sort((a, b) => b.length - a.length)[0] ?? '.'];
  return loader === 'default' ? undefined : loader;
}
