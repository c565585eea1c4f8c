// A function marked 'use server' or 'use cache' does not close over the variables of the function
// around it: Next.js serialises what it reads of them, `user.id` but not `user`. Capturing `user`
// would send all of it to the browser or into a cache key, or stop the build.
import { freeNames } from './free-names.js';
import { isFunction, type Node } from './syntax.js';
import { ancestors, type Path } from './tree.js';

export function isInSerialisedClosure(path: Path): boolean {
  for (let outer = path.parent; outer; outer = outer.parent)
    if (isMarked(outer.node) && readsOuterLocals(outer)) return true;
  return false;
}

function isMarked(node: Node): boolean {
  if (!isFunction(node) || node.body.type !== 'BlockStatement') return false;
  return node.body.directives.some(({ value }) => /^use (server|cache)\b/.test(value.value));
}

function readsOuterLocals(fn: Path): boolean {
  const module = ancestors(fn).at(-1)?.scope;
  return freeNames(fn.node).some(({ name }) => fn.scope.find(name) !== module?.find(name));
}
