import { matcherFor } from '../base/globs.js';
import type { ResolvedOptions } from '../base/options.js';
import type { Source } from '../base/source.js';
import { mayImport } from './analyze/modules.js';

/** Whether a file is worth parsing, and the options `include` and `exclude` allow it. */
export function isChosen({ text, file, root }: Source, options: ResolvedOptions): boolean {
  const { include, exclude } = options;
  const matches = (entry: string): boolean => matcherFor(entry, root)(file);
  return mayImport(text, options) && (!include || include.some(matches)) && !exclude.some(matches);
}
