// Rewrites a project's files as Bun loads them. Bun compiles what we return as it would the file.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { printWarning } from '../../../base/diagnostics.js';
import { entryWarnings } from '../../../base/option-entries.js';
import { Source } from '../../../base/source.js';
import { isProjectSource } from '../../files.js';
import { rewrite } from '../../../emit/text/rewrite.js';
import { projectOptions, registerOnce } from '../options.js';
import type { ResolvedOptions } from '../../../base/options.js';

type Load = (file: { path: string }) => { contents: string } | undefined;

declare const Bun: {
  version: string;
  resolveSync(specifier: string, folder: string): string;
  semver: { order(one: string, other: string): number };
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(files: { filter: RegExp }, load: Load): void }): void;
  }): void;
};

/** Before 1.5, a plugin cannot decline a file, and there is no `aroundEach`. */
export function isBunTooOld(): boolean {
  return Bun.semver.order(Bun.version, '1.5.0') < 0;
}

export function registerInBun(): void {
  if (isBunTooOld()) {
    return printWarning(
      `This is Bun ${Bun.version}, so failures show no values and check throws. Use Bun 1.5 or later.`,
    );
  }
  registerOnce(projectOptions, (options) => {
    entryWarnings(options).forEach(printWarning);
    Bun.plugin({
      name: 'checkmust',
      setup: (build) =>
        build.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => load(path, options)),
    });
  });
}

/** `undefined` leaves the file to the next plugin, or to Bun. */
function load(path: string, options: ResolvedOptions): ReturnType<Load> {
  if (!isProjectSource(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  noteDataImports(text, path);
  if (importedAsData.has(path)) return undefined;
  // Bun reads no source map from a plugin, so lines must not move, as they do in the coverage mode.
  const code = rewrite(text, path, options)?.code;
  if (code === undefined) return undefined;
  const snapshot = movedSnapshot(text, code);
  if (snapshot === undefined) return { contents: code };
  printWarning(new Source(text, path, options.root).warning(snapshot, SNAPSHOT_WOULD_MOVE));
  return undefined;
}

/** An import or `import()` with an attribute such as `type: 'text'`. */
const DATA_IMPORT =
  /['"`]([^'"`\n]+)['"`]\s*(?:,\s*\{\s*)?(?:with|assert)[\s:]*\{\s*['"]?type['"]?\s*:\s*['"](?:text|file|bytes)/g;

const importedAsData = new Set<string>();

/** Bun tells a plugin nothing of an import's attributes, but it loads the importer first. */
function noteDataImports(text: string, importer: string): void {
  for (const [, specifier = ''] of text.matchAll(DATA_IMPORT)) {
    try {
      importedAsData.add(Bun.resolveSync(specifier, dirname(importer)));
    } catch {
      // If it is a real import, Bun says that the file is missing.
    }
  }
}

const INLINE_SNAPSHOT = /\.to(?:Match|ThrowErrorMatching)InlineSnapshot\b/g;

const SNAPSHOT_WOULD_MOVE =
  'Bun finds this inline snapshot by its column, which rewriting would move, so the file is left as ' +
  'it is, and its failures show no values. Give the snapshot a line of its own.';

/** The offset of an inline snapshot that has another column in `code`. Bun would then write none. */
function movedSnapshot(text: string, code: string): number | undefined {
  const snapshots = [...text.matchAll(INLINE_SNAPSHOT)];
  if (snapshots.length === 0) return undefined;
  const source = new Source(text, '');
  const lines = code.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  return snapshots.find(({ 0: name, index }) => {
    const { line, column } = source.place(index);
    return !lines[line - 1]?.startsWith(name, column - 1);
  })?.index;
}
