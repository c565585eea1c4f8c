// One pass over the AST, with a list for a stack so that depth does not matter.
import type * as t from '@babel/types';
import { enter, mergeNamespaces, type Namespace, Scope } from './scope.js';
import {
  bare,
  boundBy,
  type Call,
  endOf,
  forEachField,
  isCall,
  isFunction,
  isLeaf,
  isMember,
  isWrapper,
  keyOf,
  rootOf,
  type Node,
  startOf,
} from './syntax.js';

/** A node with its surroundings. */
export interface Path<Kind extends Node = Node> {
  node: Kind;
  parent: Path | undefined;
  /** The parent's field that holds the node, and the node's index there; -1 if it is no list. */
  key: string;
  index: number;
  scope: Scope;
}

export interface Tree {
  program: t.Program;
  /** In source order, outer before inner. */
  calls: Path<Call>[];
  /** The `return` statements of each function, and the scope of its parameters. */
  functions: Map<Node, { scope: Scope; returns: Path<t.ReturnStatement>[] }>;
  /** Whether the file has a `with` statement, inside which a name can mean anything. */
  hasWith: boolean;
  /** Whether it has `import.meta`, and whether it assigns to `module.exports` or into `exports`. */
  hasImportMeta: boolean;
  assignsExports: boolean;
  /** The templates and the `+` operators, which turn their operands into text. */
  joins: Path<t.TemplateLiteral | t.BinaryExpression>[];
}

/** `inner` is the scope of the node's children. Without `all`, parts that only read are left out. */
export function walk(root: Node, visit: (path: Path, inner: Scope) => void, all = true): void {
  let inner = new Scope(undefined, true);
  let parent: Path = { node: root, parent: undefined, key: '', index: -1, scope: inner };
  const pending = [parent];
  const add = (node: Node | null | undefined, key: string, index: number): void => {
    if (!node || (!all && onlyReads(node))) return;
    const isOutside = key === 'key' || key === 'decorators' || key === 'discriminant';
    pending.push({ node, parent, key, index, scope: isOutside ? parent.scope : inner });
  };
  const addField = (value: Node | (Node | null)[], key: string): void => {
    if (!Array.isArray(value)) add(value, key, -1);
    else for (let index = value.length - 1; index >= 0; index--) add(value[index], key, index);
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    parent = next;
    inner = enter(next.node, next.parent?.node, next.scope);
    visit(next, inner);
    forEachField(next.node, addField);
  }
}

/** A name, `this`, a literal, or such as `a.b[0]`: nothing in it is called, assigned or declared. */
export function onlyReads(expression: Node): boolean {
  let node = bare(expression);
  while (isMember(node) && (!node.computed || isPlainKey(node.property))) node = bare(node.object);
  return isLeaf(node) || node.type === 'ThisExpression';
}

/** Also a sum of two, as in `list[i + 1]`. */
function isPlainKey(key: Node): boolean {
  return key.type === 'BinaryExpression'
    ? onlyReads(key.left) && onlyReads(key.right)
    : onlyReads(key);
}

export function readTree(program: t.Program, alsoVisit?: (path: Path) => void): Tree {
  const tree: Tree = {
    program,
    calls: [],
    functions: new Map(),
    hasWith: false,
    hasImportMeta: false,
    assignsExports: false,
    joins: [],
  };
  const namespaces: Namespace[] = [];
  const targets: [Node, Scope][] = [];
  const assignments: Path<t.AssignmentExpression>[] = [];
  const visit = (path: Path, inner: Scope): void => {
    const { node } = path;
    alsoVisit?.(path);
    const target = targetOf(node);
    if (target) targets.push([target, inner]);
    if (isCall(node)) tree.calls.push(path as Path<Call>);
    else if (isFunction(node)) tree.functions.set(node, { scope: inner, returns: [] });
    else if (node.type === 'AssignmentExpression')
      assignments.push(path as Path<t.AssignmentExpression>);
    else if (node.type === 'WithStatement') tree.hasWith = true;
    else if (node.type === 'MetaProperty') tree.hasImportMeta ||= node.meta.name === 'import';
    else if (
      node.type === 'TemplateLiteral' ||
      (node.type === 'BinaryExpression' && node.operator === '+')
    )
      tree.joins.push(path as Tree['joins'][number]);
    else if (isNamespace(node)) namespaces.push({ node, name: namespaceOf(path), scope: inner });
    else if (node.type === 'ReturnStatement') {
      const owner = ancestors(path).find((outer) => isFunction(outer.node));
      if (owner) tree.functions.get(owner.node)?.returns.push(path as Path<t.ReturnStatement>);
    }
  };
  walk(program, visit, !!alsoVisit);
  mergeNamespaces(namespaces);
  // Only now, since a declaration may come after the assignment.
  for (const { node, scope } of assignments) {
    const name = keyOf(rootOf(node.left), false);
    tree.assignsExports ||= (name === 'module' || name === 'exports') && !scope.find(name);
    for (const [id, steps] of boundBy(node.left, [])) {
      scope.find(id.name)?.values.push(steps && { node: node.right, scope, steps });
    }
  }
  for (const [target, scope] of targets) {
    for (const [id] of boundBy(target)) {
      const binding = scope.find(id.name);
      if (binding) binding.isReassigned = true;
    }
  }
  tree.calls.sort((a, b) => startOf(a.node) - startOf(b.node) || endOf(b.node) - endOf(a.node));
  return tree;
}

function isNamespace(node: Node): node is Namespace['node'] {
  return node.type === 'TSModuleDeclaration' || node.type === 'TSEnumDeclaration';
}

function namespaceOf(path: Path): string {
  // Babel 8 has one qualified name where Babel 7 nests the declarations.
  const nameOf = (id: Node): string =>
    id.type === 'TSQualifiedName'
      ? `${nameOf(id.left)}.${id.right.name}`
      : (keyOf(id, false) ?? '');
  return [path, ...ancestors(path)]
    .flatMap(({ node }) => (isNamespace(node) ? nameOf(node.id) : []))
    .reverse()
    .join('.');
}

/** What a node assigns to. */
function targetOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForOfStatement':
    case 'ForInStatement':
      return node.left;
    case 'UpdateExpression':
      return node.argument;
    default:
      return undefined;
  }
}

/** Innermost first. */
export function ancestors(path: Path): Path[] {
  const found: Path[] = [];
  for (let outer = path.parent; outer; outer = outer.parent) found.push(outer);
  return found;
}

/** The path with the parentheses and type syntax around it. */
export function withWrappers(path: Path): Path {
  while (path.parent && isWrapper(path.parent.node)) path = path.parent;
  return path;
}

/** Whether the node is the initial value of a class's field. */
export function isField({ key, parent }: Path): boolean {
  return key === 'value' && /^Class(Private|Accessor)?Property$/.test(parent?.node.type ?? '');
}

/** The list that holds the node, if one does. */
export function siblings({ parent, key, index }: Path): Node[] {
  return parent && index >= 0 ? (parent.node[key as keyof Node] as unknown as Node[]) : [];
}

/** Whether text put before this expression would be the first thing in a statement of a list. */
export function opensStatement(path: Path): boolean {
  const outer = ancestors(path).find(({ node }) => node.type === 'ExpressionStatement');
  return !!outer && outer.index >= 0 && startOf(outer.node) === startOf(path.node);
}
