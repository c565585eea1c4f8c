// What is added at the top of a file, such as the import by which upgraded assertions reach the runtime.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Context } from '../analyze/context.js';
import { isTypeOnly, keyOf, type Node, rootOf } from '../analyze/syntax.js';
import { placeBeforeFirst } from '../capture/frames.js';
import type { Prepend, Statement } from '../edits.js';

const UPGRADE_MODULE = 'checkmust/upgrade';

/** Whether another host, of this release or an earlier one, has upgraded the file. */
export function isUpgraded({ source: { text } }: Context): boolean {
  return text.includes(UPGRADE_MODULE) && /cm\d;[ux]/.test(text);
}

/** Jest takes a file's pragmas, such as `@jest-environment`, only from its first comment. */
const DOCBLOCK = /^(?:#!.*)?\s*\/\*([^]*?)\*\//;

export function prepend(statements: Statement[], context: Context): Prepend[] {
  if (statements.length === 0) return [];
  const { program } = context.tree;
  const at = placeBeforeFirst(program, program.body[0] as Node, context);
  const comment =
    program.directives.length === 0 ? DOCBLOCK.exec(context.source.text)?.[1] : undefined;
  const docblock = comment?.includes('@') ? comment : undefined;
  return [{ is: 'prepend', start: at, end: at, statements, docblock }];
}

export function importUpgrade(name: string, context: Context): Statement {
  // Without a list, nothing is printed until a test has failed, so a much smaller module serves.
  const from = context.options.upgrade === true ? `${UPGRADE_MODULE}-notes` : UPGRADE_MODULE;
  return { is: isModule(context) ? 'import' : 'require', name, from };
}

/** An import would turn a script into a module, which is strict and has no `require`. */
function isModule({ tree, source, esm, markTests, onOtherFiles, script }: Context): boolean {
  if (script) return false;
  if (/\.m[jt]s$/.test(source.file) || tree.hasImportMeta) return true;
  // Vitest takes every file for a module.
  const runsAsModule = esm || markTests;
  const values = tree.program.body.filter((statement) => !isTypeOnly(statement));
  // Beside `import x = require(…)`, the imports may all be of types without saying so.
  if (!runsAsModule && values.some(isTypeScriptCommonJs)) return false;
  if (values.some(({ type }) => /^(Import|Export)/.test(type))) return true;
  const requires = tree.calls.some(({ node }) => keyOf(rootOf(node.callee), false) === 'require');
  if (/\.c[jt]s$/.test(source.file) || requires || tree.assignsExports) return false;
  // A file that uses only a runner's globals.
  if (runsAsModule) return true;
  onOtherFiles?.();
  return isInModulePackage(dirname(source.path));
}

function isTypeScriptCommonJs(node: Node): boolean {
  if (node.type !== 'TSImportEqualsDeclaration') return node.type === 'TSExportAssignment';
  return node.moduleReference.type === 'TSExternalModuleReference';
}

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) === folder || isInModulePackage(dirname(folder));
}
