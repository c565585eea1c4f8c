import type { ResolvedOptions } from '../base/options.js';
import { parse, TOO_DEEP } from '../base/parse.js';
import type { Circumstances, Plan } from './analyze/context.js';
import { plan } from './plan.js';
import type { Source } from '../base/source.js';

/** The plan for a file that is all script. One that nests too deeply gets a warning, and no edits. */
export function planSource(
  source: Source,
  options: ResolvedOptions,
  circumstances?: Circumstances,
): Plan {
  const program = parse(source);
  if (!program) return { edits: [], warnings: [source.warning(0, TOO_DEEP)] };
  return plan(program, source, options, circumstances);
}
