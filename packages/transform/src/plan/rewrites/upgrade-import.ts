// The import by which upgraded assertions reach the runtime.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Context } from '../analyze/context.js';
import type { Edit } from '../edits.js';
import { rangeOf, startOf } from '../analyze/syntax.js';

const UPGRADE_MODULE = 'checkmust/upgrade';

/** Whether another host, of this release or an earlier one, has upgraded the file. */
export function isUpgraded({ source: { text } }: Context): boolean {
  return text.includes(UPGRADE_MODULE) && /cm\d;[ux]/.test(text);
}

export function importUpgrade(name: string, context: Context): Edit[] {
  const [first] = context.tree.program.body;
  if (!first) return [];
  const statement = {
    is: isModule(context) ? 'import' : 'require',
    name,
    from: UPGRADE_MODULE,
  } as const;
  const neededBy = context.edits.flatMap((edit) => edit.neededBy ?? []);
  return [{ is: 'insert', ...rangeOf(first), statement, at: startOf(first), neededBy }];
}

/** An import would turn a script into a module, which is strict and has no `require`. */
function isModule({ tree, source, esm, markTests, onOtherFiles, script }: Context): boolean {
  if (script) return false;
  const hasImports = tree.program.body.some(({ type }) => /^(Import|Export)/.test(type));
  if (hasImports || /\.m[jt]s$/.test(source.file) || /\bimport\.meta\b/.test(source.text))
    return true;
  if (/\.c[jt]s$/.test(source.file) || /\brequire\s*\(|\bmodule\.exports\b/.test(source.text))
    return false;
  // A file that uses only a runner's globals. Vitest takes every file for a module.
  if (esm || markTests) return true;
  onOtherFiles?.();
  return isInModulePackage(dirname(source.path));
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) === folder || isInModulePackage(dirname(folder));
}
