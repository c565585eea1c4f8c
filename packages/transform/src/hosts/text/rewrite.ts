import { printWarning } from '../../diagnostics.js';
import { isComponent, scriptsOf } from '../components.js';
import { applyToText } from './apply.js';
import type { ResolvedOptions, Warning } from '../../options.js';
import { parse, TOO_DEEP } from '../../parse.js';
import { bareImports } from '../../plan/bare-imports.js';
import type { Circumstances } from '../../plan/context.js';
import { isChosen } from '../../chosen-files.js';
import { plan } from '../../plan/plan.js';
import type { TransformResult } from '../../result.js';
import { Source } from '../../source.js';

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
  { parseAs, ...circumstances }: Reading = {},
): TransformResult | null {
  const source = new Source(text, filename, options.root);
  if (!isChosen(source, options)) return null;
  const scripts = isComponent(filename) ? scriptsOf(text) : undefined;
  const program = parse(source, scripts ?? { filename: parseAs });
  const { edits, warnings } = program
    ? plan(program, source, options, { ...circumstances, component: !!scripts })
    : { edits: [], warnings: [source.warning(0, TOO_DEEP)] };
  for (const warning of warnings) warn(warning);
  if (edits.length === 0) return null;
  // Not in a test run, where a mock of checkmust would lack the other names.
  if (program && options.mode === 'text' && !circumstances.markTests)
    edits.push(...bareImports(program));
  const { code, mappings } = applyToText(text, edits, circumstances.coverage);
  return {
    code,
    map: { version: 3, sources: [filename], sourcesContent: [text], names: [], mappings },
  };
}
