// The variables that say which round of a loop a check is in.
import type * as t from '@babel/types';
import type { Context } from './context.js';
import { mayRead } from './readable.js';
import {
  bare,
  identifiersOf,
  isFunction,
  isFunctionLiteral,
  methodOf,
  type Node,
  startOf,
} from './syntax.js';
import { type Path, walk, withWrappers } from './tree.js';

/** More would crowd the report's one line for them. */
const MOST = 6;

/** Those that the check may read, outermost first. */
export function loopVariables(path: Path, context: Context): t.Identifier[] {
  const variables: t.Identifier[] = [];
  let deferred = false;
  for (let inner = path; inner.parent; inner = inner.parent) {
    if (inner.key !== 'body') continue;
    const { node } = inner.parent;
    const iterates = isFunctionLiteral(node) && isForEachCallback(inner.parent);
    for (const id of (iterates ? parametersOf(node) : variablesOf(node)).toReversed()) {
      const binding = path.scope.find(id.name);
      if (!binding || startOf(binding.id) > startOf(inner.node)) continue;
      // A function may run after the loop is over, when only a variable of that round still fits.
      const fits = !deferred || (binding.id === id && binding.kind !== 'var');
      if (fits && mayRead(binding, path, context)) variables.unshift(binding.id);
    }
    deferred ||= (isFunction(node) && !iterates) || node.type.startsWith('Class');
  }
  return variables.length > 1 ? [...new Set(variables)].slice(-MOST) : variables;
}

function isForEachCallback(path: Path): boolean {
  const { parent, key, index } = withWrappers(path);
  return key === 'arguments' && index === 0 && !!parent && methodOf(parent.node) === 'forEach';
}

/** The third is the collection itself. */
function parametersOf({ params }: t.Function): t.Identifier[] {
  return params.slice(0, 2).flatMap(identifiersOf);
}

const found = new WeakMap<Node, t.Identifier[]>();

function variablesOf(loop: Node): t.Identifier[] {
  if (loop.type === 'ForOfStatement' || loop.type === 'ForInStatement')
    return identifiersOf(loop.left);
  if (loop.type === 'ForStatement' && loop.init?.type === 'VariableDeclaration')
    return identifiersOf(loop.init);
  if (
    loop.type !== 'ForStatement' &&
    loop.type !== 'WhileStatement' &&
    loop.type !== 'DoWhileStatement'
  )
    return [];
  if (!found.has(loop)) found.set(loop, testedAndChanged(loop, loop.test));
  return found.get(loop) ?? [];
}

/** For a loop that declares nothing: what its test reads and the loop changes. */
function testedAndChanged(loop: Node, test: Node | null | undefined): t.Identifier[] {
  const tested = new Set<string>();
  const changed: t.Identifier[] = [];
  if (test) walk(test, ({ node }) => node.type === 'Identifier' && tested.add(node.name));
  walk(loop, ({ node }) => {
    if (node.type === 'AssignmentExpression') changed.push(...identifiersOf(bare(node.left)));
    if (node.type === 'UpdateExpression') changed.push(...identifiersOf(bare(node.argument)));
  });
  return changed.filter((id) => tested.has(id.name)).sort((a, b) => startOf(a) - startOf(b));
}
