import type { ResolvedOptions } from '../../options.js';
import { parse, TOO_DEEP } from '../../parse.js';
import type { Circumstances, Plan } from '../../plan/context.js';
import { plan } from '../../plan/plan.js';
import type { Source } from '../../source.js';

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
