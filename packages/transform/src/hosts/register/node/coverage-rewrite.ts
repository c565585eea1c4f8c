// The rewrite for a process whose coverage V8 measures. V8 counts each function, each `catch`, and the
// code after each `try`, so this one adds none that it can do without.
import { applyToText } from '../../../emit/text/apply.js';
import { planSource } from '../../../plan/plan-source.js';
import { print } from '../../../emit/print.js';
import type { ResolvedOptions, Warning } from '../../../base/options.js';
import type { Circumstances } from '../../../plan/analyze/context.js';
import type { Edit, Handler } from '../../../plan/edits.js';
import { isChosen } from '../../../plan/chosen-files.js';
import { Source } from '../../../base/source.js';

export function rewriteForCoverage(
  text: string,
  filename: string,
  options: ResolvedOptions,
  warn: (warning: Warning) => void,
  circumstances: Circumstances,
): { code: string; map: { mappings: string } } | null {
  const source = new Source(text, filename, options.root);
  if (!isChosen(source, options)) return null;
  const { edits, warnings } = planSource(source, options, { ...circumstances, coverage: true });
  for (const warning of warnings) warn(warning);
  if (edits.length === 0) return null;
  const { code, mappings } = applyToText(text, edits.flatMap(withoutHandler));
  return { code, map: { mappings } };
}

function withoutHandler(edit: Edit): Edit[] {
  if (edit.is === 'guard') return isNeeded(edit.handler) ? [edit] : [];
  if (edit.is !== 'body' || !edit.handler || isNeeded(edit.handler)) return [edit];
  return [{ ...edit, handler: undefined }];
}

/** An upgraded assertion gets its whole diagram in the `catch`; a check, only when it throws. */
function isNeeded({ callee }: Handler): boolean {
  return print(callee).endsWith('_checkmust.__threw');
}
