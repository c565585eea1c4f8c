import { isComponent, scriptsOf } from '../base/components.js';
import type { ResolvedOptions } from '../base/options.js';
import { parse, TOO_DEEP } from '../base/parse.js';
import type { Source } from '../base/source.js';
import type { Circumstances, Plan } from './analyze/context.js';
import { plan } from './plan.js';
import { bareImports } from './rewrites/bare-imports.js';

export interface Reading extends Circumstances {
  /** A file name whose extension gives the syntax, where the host does not go by the file's own. */
  parseAs?: string | undefined;
}

/**
 * Parses a file and plans its edits. One that nests too deeply gets a warning, and no edits. The tree,
 * which is most of the memory, is garbage by the time that the edits are applied.
 */
export function planSource(
  source: Source,
  options: ResolvedOptions,
  { parseAs, ...circumstances }: Reading = {},
): Plan {
  const scripts = isComponent(source.file) ? scriptsOf(source.text) : undefined;
  const program = parse(source, scripts ?? { filename: parseAs });
  if (!program) return { edits: [], warnings: [source.warning(0, TOO_DEEP)] };
  const planned = plan(program, source, options, { ...circumstances, component: !!scripts });
  // Not in a test run, where a mock of checkmust would lack the other names.
  if (planned.edits.length > 0 && options.mode === 'text' && !circumstances.markTests)
    planned.edits.push(...bareImports(program));
  return planned;
}
