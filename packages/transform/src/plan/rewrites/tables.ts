// Tells `each` on which line each row of a literal table is written.
import { TABLE_MARK } from '../../../../runtime/src/site/format.js';
import type { Context } from '../analyze/context.js';
import { string } from '../edits.js';
import { append } from '../capture/instrument.js';
import { encodeField } from '../capture/site.js';
import type { Scope } from '../analyze/scope.js';
import {
  bare,
  type Call,
  isMember,
  isSpread,
  methodOf,
  type Node,
  startOf,
} from '../analyze/syntax.js';
import type { Path, Tree } from '../analyze/tree.js';

const REORDERS = /^(sort|reverse|shift|unshift|splice|copyWithin|fill)$/;

export function planTable({ node, scope }: Path<Call>, context: Context): void {
  const [rows, fn, ...more] = node.arguments;
  const table = rows && fn && !isSpread(fn) && more.length === 0 && literalOf(rows, scope, context);
  if (!table || table.type !== 'ArrayExpression') return;
  if (table.elements.some((row) => !row || isSpread(row))) return;
  const lines = table.elements.map((row) => context.source.place(startOf(row as Node)).line);
  const file = encodeField(context.source.fileAt(startOf(table)));
  context.edits.push(append(node, [string(`${TABLE_MARK}${file};${lines.join()}`)]));
}

function literalOf(rows: Node, scope: Scope, { tree }: Context): Node | undefined {
  const node = bare(rows);
  if (node.type !== 'Identifier') return node;
  const [value, ...others] = scope.find(node.name)?.values ?? [];
  const isLiteral = value && 'node' in value && value.steps.length === 0 && others.length === 0;
  return isLiteral && !reorderedIn(tree).has(node.name) ? bare(value.node) : undefined;
}

const reordered = new WeakMap<Tree, Set<string>>();

/** The names on which the file calls a method that moves elements. */
function reorderedIn(tree: Tree): Set<string> {
  let names = reordered.get(tree);
  if (names) return names;
  reordered.set(tree, (names = new Set()));
  for (const { node } of tree.calls) {
    const object = isMember(node.callee) ? bare(node.callee.object) : undefined;
    if (object?.type === 'Identifier' && REORDERS.test(methodOf(node) ?? ''))
      names.add(object.name);
  }
  return names;
}
