// Rewrites a project's files as Bun loads them. Bun compiles what we return as it would the file.
import { readFileSync } from 'node:fs';
import { printWarning } from '../../../base/diagnostics.js';
import { entryWarnings } from '../../../base/option-entries.js';
import { isProjectSource } from '../../files.js';
import { rewrite } from '../../../emit/text/rewrite.js';
import { projectOptions } from '../project.js';
import type { ResolvedOptions } from '../../../base/options.js';
import { registerOnce } from '../once.js';

type Load = (file: { path: string }) => { contents: string } | undefined;

declare const Bun: {
  version: string;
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
  // Bun reads no source map from a plugin, so lines must not move, as they do in the coverage mode.
  const result = rewrite(readFileSync(path, 'utf8'), path, options);
  return result ? { contents: result.code } : undefined;
}
