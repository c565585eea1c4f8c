// What the source shows of the functions and constants that a file declares.
import type * as t from '@babel/types';
import type { Scope } from './scope.js';
import { bare, isFunction, isMember, keyOf, type Node } from './syntax.js';
import type { Tree } from './tree.js';

/** An expression, with the scope in which its names are looked up. */
export interface Scoped {
  node: Node;
  scope: Scope;
}

/** Longer than any real chain of aliases, and an end to a cycle. */
const MOST_ALIASES = 8;

/** What an expression stands for: a variable that is given one value is followed to that value. */
export function valueOf({ node: outer, scope }: Scoped, tree: Tree, hops = 0): Scoped {
  const node = bare(outer);
  let next: Scoped | undefined;
  if (node.type === 'Identifier') next = boundValue(node, scope, tree);
  else if (isMember(node) && hops < MOST_ALIASES) {
    const object = valueOf({ node: node.object, scope }, tree, hops + 1);
    const method = methodIn(object.node, keyOf(node.property, node.computed));
    next = method && { node: method, scope: object.scope };
  }
  return next && hops < MOST_ALIASES ? valueOf(next, tree, hops + 1) : { node, scope };
}

function boundValue(id: t.Identifier, scope: Scope, tree: Tree): Scoped | undefined {
  const binding = scope.find(id.name);
  if (binding?.values.length !== 1) return undefined;
  const [value] = binding.values;
  if (value) return 'node' in value && value.steps.length === 0 ? value : undefined;
  const declared = declaredFunctions(tree).get(binding.id);
  return declared && { node: declared, scope };
}

/** Only functions: other properties of an object are too often assigned again. */
function methodIn(object: Node, key: string | undefined): Node | undefined {
  if (object.type !== 'ObjectExpression' || key === undefined) return undefined;
  for (const item of object.properties) {
    if (item.type === 'SpreadElement' || keyOf(item.key, item.computed) !== key) continue;
    if (item.type === 'ObjectMethod') return item.kind === 'method' ? item : undefined;
    return isFunction(bare(item.value)) ? item.value : undefined;
  }
  return undefined;
}

const declared = new WeakMap<Tree, Map<Node, Node>>();

/** By the identifier that names each. */
function declaredFunctions(tree: Tree): Map<Node, Node> {
  let functions = declared.get(tree);
  if (functions) return functions;
  declared.set(tree, (functions = new Map<Node, Node>()));
  for (const fn of tree.functions.keys())
    if (fn.type === 'FunctionDeclaration' && fn.id) functions.set(fn.id, fn);
  return functions;
}

/** The function that an expression is or names, if this file has it. */
export function functionOf(expression: Scoped, tree: Tree): t.Function | undefined {
  const { node } = valueOf(expression, tree);
  return isFunction(node) ? node : undefined;
}

/** The expressions that a function returns. */
export function resultsOf(fn: t.Function, tree: Tree): Scoped[] {
  const facts = tree.functions.get(fn);
  if (!facts || fn.generator) return [];
  if (fn.body.type !== 'BlockStatement') return [{ node: fn.body, scope: facts.scope }];
  return facts.returns.flatMap(({ node, scope }) =>
    node.argument ? { node: node.argument, scope } : [],
  );
}

/** How often a name stands in a text as a word. Too many where a comment or another scope has it. */
export function mentions(name: string, text: string): number {
  const word = new RegExp(`(?<![\\w$.'"\`])${name.replaceAll('$', '\\$')}(?![\\w$'"\`])`, 'g');
  return text.replaceAll('...', ' ').match(word)?.length ?? 0;
}
