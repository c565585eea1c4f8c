// Babel has crawled its scopes before any plugin runs, and other plugins trust what it found. Crawling
// again costs as much as all the rest of Babel, so this mends only what the edits have moved or added.
import { forEachField, isLeaf, type Member, type Node } from '../../plan/syntax.js';
import type { Changes } from './build.js';

/** The parts of Babel's `NodePath`, `Scope` and `Binding` that are used here. */
export interface NodePath<Kind extends Node = Node> {
  node: Kind;
  scope: Scope;
  get(key: string): NodePath | NodePath[];
  isReferencedIdentifier(): boolean;
  skip(): void;
}

interface Scope {
  path: NodePath;
  bindings: Record<string, Binding>;
  /** While it is set, a new scope below this one starts empty, and does not crawl. */
  crawling: boolean;
  crawl(): void;
  getBinding(name: string): Binding | undefined;
  getFunctionParent(): Scope | null;
  registerBinding(kind: string, path: NodePath): void;
  registerDeclaration(path: NodePath): void;
}

interface Binding {
  constant: boolean;
  references: number;
  referencePaths: NodePath[];
  constantViolations: NodePath[];
  reassign(path: NodePath): void;
  reference(path: NodePath): void;
}

const isAdded = (node: Node): boolean => node.start === undefined;

/** No node may have been removed. */
export function mendScopes(program: NodePath, { changed, resets }: Changes): void {
  // The nodes of an earlier tool could not be told from ours.
  for (const node of changed) if (isAdded(node)) return program.scope.crawl();
  const scopes = new Set<Scope>();
  /** The paths of the user's nodes that are now inside one of ours. */
  const moved = new Map<Node, NodePath>();
  const pending = [program];

  const visit = (child: NodePath, parent: Node): void => {
    const { node } = child;
    if (!node) return;
    if (isAdded(node)) {
      if (register(child, parent, program, resets)) pending.push(child);
    } else if (!isAdded(parent) && !moved.has(parent)) {
      if (changed.has(node)) pending.push(child);
    } else if (child.scope.path === child) {
      // A function at a new path has a new scope.
      program.scope.crawling = false;
      child.scope.crawl();
      program.scope.crawling = true;
    } else {
      moved.set(node, child);
      if (!isLeaf(node)) pending.push(child);
    }
  };

  program.scope.crawling = true;
  // It grows while it is read, so a declaration is met before the uses, which lie deeper.
  for (const path of pending) {
    const { node } = path;
    scopes.add(path.scope);
    forEachField(node, (_, key) => {
      // Neither a temporary that is assigned nor a property's name is a reference.
      if (key === 'left' ? isAdded(node) : key === 'property' && !(node as Member).computed) return;
      const children = path.get(key);
      if (Array.isArray(children)) for (const child of children) visit(child, node);
      else visit(children, node);
    });
  }
  program.scope.crawling = false;

  /** Where a function's crawl has listed a node again, the later path is the one that holds. */
  const current = (paths: NodePath[]): NodePath[] => {
    const byNode = new Map<Node, NodePath>();
    for (const path of paths) byNode.set(path.node, moved.get(path.node) ?? path);
    return [...byNode.values()];
  };
  for (const { bindings } of scopes) {
    for (const binding of Object.values(bindings)) {
      binding.referencePaths = current(binding.referencePaths);
      binding.references = binding.referencePaths.length;
      binding.constantViolations = current(binding.constantViolations);
    }
  }
}

/** Tells the scopes of an added node, and returns whether there is more to find inside it. */
function register(
  path: NodePath,
  parent: Node,
  program: NodePath,
  resets: Changes['resets'],
): boolean {
  const { node, scope } = path;
  switch (node.type) {
    case 'AssignmentExpression': {
      // One assignment is enough to show that a temporary is no constant.
      for (
        let link: Node = node;
        link.type === 'AssignmentExpression' && isAdded(link);
        link = link.right
      ) {
        const binding = scope.getBinding((link.left as { name: string }).name);
        if (binding?.constant) binding.reassign(path);
      }
      return !resets.has(node);
    }
    case 'Identifier':
      if (path.isReferencedIdentifier()) scope.getBinding(node.name)?.reference(path);
      else if (parent.type === 'ArrowFunctionExpression') scope.registerBinding('param', path);
      return false;
    case 'CatchClause':
      scope.registerBinding('let', path);
      return true;
    case 'VariableDeclaration':
    case 'ImportDeclaration':
      (scope.getFunctionParent() ?? program.scope).registerDeclaration(path);
      return false;
    default:
      return !isLeaf(node);
  }
}
