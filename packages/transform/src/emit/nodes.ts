// Applies a plan to a compiler's own AST. A host says how to read and build its nodes.
import type {
  Append,
  Body,
  Code,
  Edit,
  Guard,
  Handler,
  Insert,
  Prepend,
  Range,
  Remove,
  Split,
  Statement,
  Wrap,
} from '../plan/edits.js';
import { PendingEdits, type Places } from './pending.js';

export type Role = 'statement' | 'expression' | 'shorthand' | 'other';

export interface Syntax<Node> extends Places<Node> {
  roleOf(node: Node): Role;
  /** The node with its children replaced. Lists of statements go through `visitList`. */
  mapChildren(
    node: Node,
    visit: (child: Node) => Node,
    visitList: (statements: readonly Node[]) => Node[],
  ): Node;
  /** Builds `code`. For a shorthand property, `rewrite` is given its value. */
  expression(code: Code, original: Node): Node;
  longhand(property: Node, rewrite: (value: Node) => Node): Node;
  statement(statement: Statement | { is: 'empty' }): Node;
  prepend(file: Node, edit: Prepend): Node;
  guard(statements: Node[], handler: Handler): Node;
  /** Makes a statement fit to replace `original` as the body of an `if`, a loop or a `case`. */
  asBody(statement: Node, original: Node): Node;
  withArguments(call: Node, args: Code[]): Node;
  withBody(arrow: Node, body: Body): Node;
  argumentAt(call: Node, range: Range): Node;
  /** Takes a chain apart at the split's `?.`: its object, and the rest as plain links on the temporary. */
  unchain(chain: Node, split: Split): { object: Node; rest: Node };
  /** `helper(object)?.(rest)` */
  rechain(helper: Code, object: Node, rest: Node): Node;
}

type ExpressionEdit = Wrap | Split | Append | Body;

const fitsExpression = (edit: Edit): edit is ExpressionEdit =>
  edit.is === 'wrap' || edit.is === 'append' || edit.is === 'split' || edit.is === 'body';
const fitsStatement = (edit: Edit): edit is Remove | Guard =>
  edit.is === 'remove' || (edit.is === 'guard' && !edit.inList);
const isWrap = (edit: Edit): edit is Wrap => edit.is === 'wrap';
const isInsert = (edit: Edit): edit is Insert => edit.is === 'insert';
const isRemove = (edit: Edit): edit is Remove => edit.is === 'remove';

/** Returns the new tree, and the edits whose node was not found. */
export function applyToNodes<Node>(
  root: Node,
  edits: readonly Edit[],
  syntax: Syntax<Node>,
): { root: Node; missed: Edit[] } {
  const pending = new PendingEdits<Node>(edits, syntax);

  function visit(node: Node): Node {
    const end = syntax.endOf(node);
    if (!pending.endsAt(end))
      return end < 0 || pending.mayBeInside(node)
        ? syntax.mapChildren(node, visit, visitList)
        : node;
    const role = syntax.roleOf(node);
    if (role === 'expression') return rewrite(node, pending.claim(node, fitsExpression));
    if (role === 'shorthand') {
      const wraps = pending.claim(node, isWrap);
      if (wraps.length > 0) return syntax.longhand(node, (value) => rewrite(value, wraps));
    }
    const edit = role === 'statement' ? pending.claim(node, fitsStatement)[0] : undefined;
    if (edit?.is === 'remove') return syntax.statement({ is: 'empty' });
    const visited = syntax.mapChildren(node, visit, visitList);
    return edit ? syntax.asBody(syntax.guard([visited], edit.handler), node) : visited;
  }

  /** Uses up the list, whose first edit goes outermost. */
  function rewrite(node: Node, inner: ExpressionEdit[]): Node {
    const edit = inner.shift();
    if (!edit) return syntax.mapChildren(node, visit, visitList);
    // These two need the node itself, so whatever else there is goes around them.
    if ((edit.is === 'append' || edit.is === 'body') && inner.some(isWrap)) {
      return rewrite(node, [...inner, edit]);
    }
    switch (edit.is) {
      case 'append':
        return syntax.withArguments(rewrite(node, inner), edit.args);
      case 'body':
        return syntax.withBody(rewrite(node, inner), edit);
      case 'split': {
        const { object, rest } = syntax.unchain(node, edit);
        return syntax.rechain(edit.helper, visit(object), rewrite(rest, inner));
      }
      case 'wrap': {
        const { keep, code } = edit;
        return syntax.expression(
          code,
          keep ? visit(syntax.argumentAt(node, keep)) : keep === null ? node : rewrite(node, inner),
        );
      }
    }
  }

  function visitList(statements: readonly Node[]): Node[] {
    const list: Node[] = [];
    let open: { guard: Guard; from: number } | undefined;
    for (const statement of statements) {
      for (const insert of pending.claim(statement, isInsert))
        list.push(syntax.statement(insert.statement));
      if (pending.claim(statement, isRemove).length > 0) continue;
      const guard = pending.guardFrom(statement);
      if (guard) open = { guard, from: list.length };
      list.push(visit(statement));
      if (open?.guard.end === syntax.endOf(statement) && pending.take(open.guard)) {
        const guarded = syntax.guard(list.splice(open.from), open.guard.handler);
        // TypeScript would print it on the line of the label, which coverage takes for its source.
        const isWholeCase = open.guard.inCase && open.from === 0 && statement === statements.at(-1);
        list.push(isWholeCase ? syntax.asBody(guarded, statement) : guarded);
      }
    }
    return list;
  }

  const top = edits.find((edit) => edit.is === 'prepend');
  if (top) pending.take(top);
  const visited = syntax.mapChildren(root, visit, visitList);
  return { root: top ? syntax.prepend(visited, top) : visited, missed: pending.rest() };
}
