// Expressions that are not taken apart: the source shows them already, or other tools must still
// recognise them after the rewrite.
import { isBuiltin } from 'node:module';
import type { Context } from './context.js';
import { isExport, isMacro, originOf, requiredBy } from './origin.js';
import { isDeclared } from './readable.js';
import type { Scope } from './scope.js';
import {
  bare,
  type Call,
  isCall,
  isMember,
  keyOf,
  type Member,
  type Node,
  rangeOf,
  takesName,
} from './syntax.js';

/** Globals that bundlers and runners replace or look for by name, with their members. */
const WATCHED = /^([A-Z]|(process|globalThis|global|window|self|module|exports|require|vi|jest)$)/;

const BUILT_IN =
  /^(undefined|NaN|Infinity|Object|Array|Function|Date|RegExp|Map|Set|Promise|\w*Error)$/;

export function isConstant(node: Node, scope: Scope): boolean {
  if (node.type === 'Identifier') return BUILT_IN.test(node.name) && !scope.find(node.name);
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  if (node.type === 'UnaryExpression') {
    return (
      /^(-|\+|void)$/.test(node.operator) &&
      node.argument.type !== node.type &&
      isConstant(node.argument, scope)
    );
  }
  return node.type.endsWith('Literal');
}

/** `import(…)`, `require(…)`, `import.meta.glob(…)`, `new URL(…, import.meta.url)`: bundlers read these. */
export function isOpaque(node: Node): boolean {
  if (node.type === 'NewExpression') return node.arguments.some(isMeta);
  if (node.type !== 'CallExpression') return node.type === 'ImportExpression';
  return node.callee.type === 'Import' || isMeta(node.callee) || requiredBy(node) !== undefined;
}

function isMeta(node: Node): boolean {
  return isMember(node) && node.object.type === 'MetaProperty';
}

/**
 * Whether the object of `member` must stay in one piece with it. A `const enum` has no value at run
 * time, and a bundler replaces `process.env.MODE` only when it sees all of it.
 */
export function staysWhole(
  member: Member,
  called: boolean,
  scope: Scope,
  { checker }: Context,
): boolean {
  const object = bare(member.object);
  let root = object;
  while (isMember(root) && keyOf(root.property, root.computed) !== undefined)
    root = bare(root.object);
  if (isCall(root)) return requiredBy(root) !== undefined && root === object;
  const key = keyOf(member.property, member.computed);
  const readsContents = called || key === undefined || key === 'length' || key === 'size';
  if (root.type === 'MetaProperty') return root === object || !readsContents;
  if (root.type !== 'Identifier') return false;

  const kind = scope.find(root.name)?.kind;
  const isStatic = kind === 'static' || (!kind && WATCHED.test(root.name));
  if (isStatic && root === object) return true;
  if (!called && !isDeclared(root.name, scope) && checker?.isInlined(rangeOf(member))) return true;
  // An import with a capital may be a `const enum`, and only a type checker could tell.
  return (isStatic || (kind === 'import' && /^[A-Z]/.test(root.name))) && !readsContents;
}

/** A path, or an alias for one. No package on npm has such a name. */
const OWN_FILE = /^([./~#$]|@\/)/;
const TEST_LIBRARY = /^(vitest|chai|expect|@jest\/globals|@playwright\/test|bun:test)$/;

/**
 * Whether a plugin that runs after ours may look for this access as it was typed. That is any use
 * of what a package or a macro exports, up to the end of its first call.
 */
export function isForAnotherPlugin(node: Member | Call, scope: Scope, context: Context): boolean {
  let root: Node = node;
  let isTyped = false;
  for (; isCall(root); root = bare(root.callee))
    isTyped ||=
      !!(root.typeArguments ?? root.typeParameters) || root.callee.type === 'TSNonNullExpression';
  // An optional chain is all one, since it is taken apart from its start.
  while (isMember(root) || root.type === 'OptionalCallExpression')
    root = bare(isMember(root) ? root.object : root.callee);
  const origin = root.type === 'Identifier' ? originOf(root, scope) : undefined;
  if (!origin) return false;
  if (isMacro(origin)) return true;
  const { module } = origin;
  if (!isExport(origin) || isBuiltin(module) || TEST_LIBRARY.test(module)) return false;
  if (context.modules.isOurs(module)) return false;
  // A project's own transformer goes by types, or by a mark as in `$macro!(x)`.
  return !OWN_FILE.test(module) || isTyped || !!context.checker?.isFromPackage(rangeOf(root));
}

/** Whether an expression is its value, written out. */
export function isData(expression: Node | null): boolean {
  if (!expression) return true;
  const node = bare(expression);
  if (node.type === 'ArrayExpression') return node.elements.every(isData);
  if (node.type === 'ObjectExpression') return node.properties.every(isData);
  if (node.type === 'ObjectProperty') return !node.computed && isData(node.value);
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  if (node.type === 'UnaryExpression') return bare(node.argument).type.endsWith('Literal');
  if (node.type === 'NewExpression') return node.arguments.every(isData);
  if (node.type === 'Identifier') return /^(undefined|NaN|Infinity)$/.test(node.name);
  return node.type.endsWith('Literal') || node.type === 'ObjectMethod' || takesName(node);
}
