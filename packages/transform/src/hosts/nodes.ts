// Applies a plan to a compiler's own AST. A host says how to read and build its nodes.
import type {
  Append,
  Body,
  Code,
  Edit,
  Guard,
  Handler,
  Insert,
  Range,
  Split,
  Statement,
  Wrap,
} from '../plan/edits.js';
import { countUpTo } from '../source.js';

export interface Syntax<Node> {
  /** Where the node ends in the text; -1 for one that another plugin made. */
  endOf(node: Node): number;
  startOf(node: Node): number;
  roleOf(node: Node): 'statement' | 'expression' | 'shorthand' | 'other';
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
  guard(statements: Node[], handler: Handler): Node;
  /** Makes a statement fit to replace `original` as the body of an `if` or a loop. */
  asBody(statement: Node, original: Node): Node;
  withArguments(call: Node, args: Code[]): Node;
  withBody(arrow: Node, body: Body): Node;
  argumentAt(call: Node, range: Range): Node;
  /** Takes a chain apart at the split's `?.`: its object, and the rest as plain links on the temporary. */
  unchain(chain: Node, split: Split): { object: Node; rest: Node };
  /** `helper(object)?.(rest)` */
  rechain(helper: Code, object: Node, rest: Node): Node;
}

/** Returns the new tree, and the edits whose node was not found. */
export function applyToNodes<Node>(
  root: Node,
  edits: readonly Edit[],
  syntax: Syntax<Node>,
): { root: Node; missed: Set<Edit> } {
  const missed = new Set(edits);
  const byEnd = new Map<number, Edit[]>();
  const guardsByStart = new Map<number, Guard>();
  for (const edit of edits) {
    if (edit.is === 'guard' && edit.inList) guardsByStart.set(edit.start, edit);
    const others = byEnd.get(edit.end);
    if (others) others.push(edit);
    else byEnd.set(edit.end, [edit]);
  }
  const ends = [...byEnd.keys()].sort((a, b) => a - b);

  /** Each edit is claimed once, by the outermost node that fits. */
  function claim<Kind extends Edit>(node: Node, fits: (edit: Edit) => boolean): Kind[] {
    const found =
      byEnd.get(syntax.endOf(node))?.filter((edit) => fits(edit) && missed.has(edit)) ?? [];
    // Compilers disagree on where a statement with decorators starts.
    return found.filter(
      (edit) =>
        (edit.is === 'insert' || edit.start === syntax.startOf(node)) && missed.delete(edit),
    ) as Kind[];
  }

  function visit(node: Node): Node {
    const end = syntax.endOf(node);
    if (
      end >= 0 &&
      !byEnd.has(end) &&
      countUpTo(ends, end) === countUpTo(ends, syntax.startOf(node))
    )
      return node;
    const role = byEnd.has(end) ? syntax.roleOf(node) : 'other';
    if (role === 'expression')
      return rewrite(
        node,
        claim(node, (edit) => /^(wrap|split|append|body)$/.test(edit.is)),
      );
    if (role === 'shorthand') {
      const wraps = claim<Wrap>(node, (edit) => edit.is === 'wrap');
      if (wraps.length > 0) return syntax.longhand(node, (value) => rewrite(value, wraps));
    }
    const [edit] =
      role === 'statement'
        ? claim(node, (edit) => edit.is === 'remove' || (edit.is === 'guard' && !edit.inList))
        : [];
    if (edit?.is === 'remove') return syntax.statement({ is: 'empty' });
    const visited = syntax.mapChildren(node, visit, visitList);
    return edit?.is === 'guard'
      ? syntax.asBody(syntax.guard([visited], edit.handler), node)
      : visited;
  }

  function rewrite(node: Node, [edit, ...inner]: (Wrap | Split | Append | Body)[]): Node {
    if (!edit) return syntax.mapChildren(node, visit, visitList);
    // These two need the node itself, so whatever else there is goes around them.
    if ((edit.is === 'append' || edit.is === 'body') && inner.some(({ is }) => is === 'wrap')) {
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
      const end = syntax.endOf(statement);
      for (const insert of claim<Insert>(statement, (edit) => edit.is === 'insert'))
        list.push(syntax.statement(insert.statement));
      if (claim(statement, (edit) => edit.is === 'remove').length > 0) continue;
      const guard = end >= 0 && guardsByStart.get(syntax.startOf(statement));
      if (guard) open = { guard, from: list.length };
      list.push(visit(statement));
      if (open?.guard.end === end && missed.delete(open.guard)) {
        list.push(syntax.guard(list.splice(open.from), open.guard.handler));
      }
    }
    return list;
  }

  return { root: syntax.mapChildren(root, visit, visitList), missed };
}
