// Rewrites a project's files as Bun loads them. Bun compiles what we return as it would the file.
import { readFileSync } from 'node:fs';
import { printWarning } from '../diagnostics.js';
import { entryWarnings } from '../entries.js';
import { fileToRewrite } from '../hosts/files.js';
import { rewrite } from '../hosts/text/rewrite.js';
import { projectOptions } from '../node/project.js';
import type { ResolvedOptions } from '../options.js';
import { registerOnce } from '../register-once.js';

type Load = (file: { path: string }) => { contents: string } | undefined;

declare const Bun: {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(files: { filter: RegExp }, load: Load): void }): void;
  }): void;
};

export function registerInBun(): void {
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
  if (fileToRewrite(path.replaceAll('?', '_')) === undefined) return undefined;
  // Bun does not tell a plugin whether it measures coverage.
  const result = rewrite(readFileSync(path, 'utf8'), path, options, undefined, { coverage: true });
  return result ? { contents: result.code } : undefined;
}
