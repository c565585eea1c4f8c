// Finds the functions that may run away from where they are written, without our import or without
// the variables around them.
import { isBuiltin } from 'node:module';
import type { Context } from '../analyze/context.js';
import { freeNames } from '../analyze/free-names.js';
import { functionOf, type Scoped } from '../analyze/functions.js';
import { originOf } from '../analyze/origin.js';
import {
  bare,
  type Call,
  isCall,
  isFunction,
  isMember,
  keyOf,
  methodOf,
  type Node,
} from '../analyze/syntax.js';
import { ancestors, type Path, type Tree } from '../analyze/tree.js';
import { spell } from './tags.js';

/** Runners hoist a mock's factory above the imports, also from the end of a chain of calls. */
const HOISTS = /^(mock|hoisted)$/;
/** A browser gets only the text of a function. */
const SENDS_TO_PAGE =
  /^(evaluate\w*|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?)$/;

const RUNS_HERE = /^(test|it|describe|suite|(before|after)(Each|All)?)$/;

export function runsElsewhere(assertion: Path<Call>, { tree }: Context): boolean {
  return [assertion, ...ancestors(assertion)].some(
    (path) =>
      isHandedOver(path) ||
      (isFunction(path.node) &&
        (turnedToText(tree).has(path.node) || standsAlone(path, assertion))),
  );
}

function isHandedOver({ parent, key }: Path): boolean {
  if (key !== 'arguments' || !parent || !isCall(parent.node)) return false;
  const name = methodOf(parent.node) ?? originOf(parent.node.callee, parent.scope)?.steps.at(-1);
  return HOISTS.test(name ?? '') || SENDS_TO_PAGE.test(methodOf(parent.node) ?? '');
}

/** A function that loads Node's `assert` itself, and takes nothing from its file, is made to be sent. */
function standsAlone(fn: Path, { node, scope }: Path<Call>): boolean {
  if (!isBuiltin(originOf(node.callee, scope)?.module ?? '')) return false;
  const caller = fn.parent?.node;
  if (caller && isCall(caller) && RUNS_HERE.test(spell(caller.callee)[0] ?? '')) return false;
  return freeNames(fn.node).every(({ name }) => !fn.scope.find(name));
}

const found = new WeakMap<Tree, Set<Node | undefined>>();

/** The functions that the file joins to a string, or calls `toString` or `String` on. */
function turnedToText(tree: Tree): Set<Node | undefined> {
  let functions = found.get(tree);
  if (!functions) {
    const operands = [...tree.joins, ...tree.calls].flatMap(({ node, scope }): Scoped[] =>
      stringifiedBy(node).map((operand) => ({ node: operand, scope })),
    );
    found.set(tree, (functions = new Set(operands.map((operand) => functionOf(operand, tree)))));
  }
  return functions;
}

function stringifiedBy(node: Tree['joins'][number]['node'] | Call): Node[] {
  if (node.type === 'TemplateLiteral') return node.expressions;
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  const callee = bare(node.callee);
  if (isMember(callee)) return methodOf(node) === 'toString' ? [callee.object] : [];
  return keyOf(callee, false) === 'String' ? node.arguments : [];
}

/**
 * A function marked 'use server' or 'use cache' does not close over the variables of the function
 * around it: Next.js serialises what it reads of them, `user.id` but not `user`. Capturing `user`
 * would send all of it to the browser or into a cache key, or stop the build.
 */
export function isInSerialisedClosure(path: Path): boolean {
  for (let outer = path.parent; outer; outer = outer.parent)
    if (isServerFunction(outer.node) && readsOuterLocals(outer)) return true;
  return false;
}

function isServerFunction(node: Node): boolean {
  if (!isFunction(node) || node.body.type !== 'BlockStatement') return false;
  return node.body.directives.some(({ value }) => /^use (server|cache)\b/.test(value.value));
}

function readsOuterLocals(fn: Path): boolean {
  const module = ancestors(fn).at(-1)?.scope;
  return freeNames(fn.node).some(({ name }) => fn.scope.find(name) !== module?.find(name));
}
