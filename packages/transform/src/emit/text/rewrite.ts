import { printWarning } from '../../base/diagnostics.js';
import { isComponent, scriptsOf } from '../../base/components.js';
import { applyToText } from './apply.js';
import type { ResolvedOptions, Warning } from '../../base/options.js';
import { parse, TOO_DEEP } from '../../base/parse.js';
import { bareImports } from '../../plan/rewrites/bare-imports.js';
import type { Circumstances, Plan } from '../../plan/analyze/context.js';
import { isChosen } from '../../plan/chosen-files.js';
import { plan } from '../../plan/plan.js';
import type { TransformResult } from '../../base/result.js';
import { Source } from '../../base/source.js';

interface Reading extends Circumstances {
  /** A file name whose extension gives the syntax, where the host does not go by the file's own. */
  parseAs?: string | undefined;
}

/** Text in, text out: what `transform`, the bundler plugins and the Node hooks share. */
export function rewrite(
  text: string,
  filename: string,
  options: ResolvedOptions,
  warn: (warning: Warning) => void = printWarning,
  reading: Reading = {},
): TransformResult | null {
  const source = new Source(text, filename, options.root);
  if (!isChosen(source, options)) return null;
  const { edits, warnings } = planText(source, filename, options, reading);
  for (const warning of warnings) warn(warning);
  if (edits.length === 0) return null;
  const { code, mappings } = applyToText(text, edits, reading.coverage);
  return {
    code,
    map: { version: 3, sources: [filename], sourcesContent: [text], names: [], mappings },
  };
}

/** A function of its own, so that the tree, most of the memory, is garbage while the edits are applied. */
function planText(
  source: Source,
  filename: string,
  options: ResolvedOptions,
  { parseAs, ...circumstances }: Reading,
): Plan {
  const scripts = isComponent(filename) ? scriptsOf(source.text) : undefined;
  const program = parse(source, scripts ?? { filename: parseAs });
  if (!program) return { edits: [], warnings: [source.warning(0, TOO_DEEP)] };
  const planned = plan(program, source, options, { ...circumstances, component: !!scripts });
  // Not in a test run, where a mock of checkmust would lack the other names.
  if (planned.edits.length > 0 && options.mode === 'text' && !circumstances.markTests)
    planned.edits.push(...bareImports(program));
  return planned;
}
