// Finds the code that another library's helper runs again and again, to retry or to shrink. Such a
// helper knows of a failure only through a throw.
import { calleeOf } from './calls.js';
import type { Context } from '../analyze/context.js';
import { functionOf } from '../analyze/functions.js';
import {
  bare,
  type Call,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
} from '../analyze/syntax.js';
import { spell } from './tags.js';
import { type Path, withWrappers } from '../analyze/tree.js';

/** As they are typed, since a runner may give these as globals, imports or parts of a context. */
const HELPERS = [
  /^(vi|vitest|rs|rstest)\.wait(For|Until)$/,
  /^expect(\.soft|\.configure\.\(\))?\.poll$/,
  /^(test|it)(\.\w+)*\.prop(\.\(\))?$/,
  /^fc\.(property|asyncProperty)$/,
];

/** By their module and the way from it. Testing Library's `waitFor` is mostly re-exported. */
const IMPORTED_HELPERS = [
  /#(.*\.)?waitFor$/,
  /^(@fast-check\/.*|fast-check|effect)#(.*\.)?(property|asyncProperty|testProp|itProp)$/,
  /^wait-for-expect#(default)?$/,
];

/** A file without any of these has none of the helpers above. */
const SIGNS = /waitFor|waitUntil|wait-for-|\.poll|toPass|\.prop|fast-check|[pP]roperty/;

/** Our own functions that listen for soft failures. */
const LISTENERS = /^(collect|knownIssue|eventually|always)$/;

export class Retries {
  /** The callbacks, and the functions of this file that they call. */
  readonly #functions = new Set<Node>();

  constructor(private readonly context: Context) {
    const { source, options, tree } = context;
    if (options.retryFunctions.length === 0 && !SIGNS.test(source.text)) return;
    for (const path of tree.calls) {
      if (isRetryHelper(path, context)) this.#add(path.node.arguments, path);
    }
    for (let known = 0; known < this.#functions.size;) {
      known = this.#functions.size;
      for (const path of tree.calls) {
        if (!this.covers(path) || this.#listens(path)) continue;
        // A literal is covered by where it stands.
        const named = [path.node.callee, ...path.node.arguments];
        this.#add(
          named.filter((node) => !isFunction(bare(node))),
          path,
        );
      }
    }
  }

  covers(path: Path): boolean {
    if (this.#functions.size === 0) return false;
    for (let outer = path.parent; outer; outer = outer.parent) {
      if (this.#functions.has(outer.node)) return true;
      if (isFunction(outer.node) && this.#listens(withWrappers(outer).parent)) return false;
    }
    return false;
  }

  #listens(path: Path | undefined): boolean {
    if (!path || !isCall(path.node)) return false;
    return LISTENERS.test(calleeOf(path.node, path.scope, this.context).exported ?? '');
  }

  #add(expressions: Node[], { scope }: Path): void {
    for (const node of expressions) {
      const fn = functionOf({ node, scope }, this.context.tree);
      if (fn) this.#functions.add(fn);
    }
  }
}

export function isRetryHelper(path: Path<Call>, context: Context): boolean {
  const { origin, exported } = calleeOf(path.node, path.scope, context);
  if (exported !== undefined && LISTENERS.test(exported)) return false;
  const ways = [spell(path.node.callee), origin?.steps ?? []].map((steps) => steps.join('.'));
  const imported = origin?.module ? `${origin.module}#${origin.steps.join('.')}` : '';
  return (
    ways.some(
      (way) =>
        HELPERS.some((helper) => helper.test(way)) ||
        context.options.retryFunctions.includes(way) ||
        (way === 'expect' && isPassed(path)),
    ) || IMPORTED_HELPERS.some((helper) => helper.test(imported))
  );
}

/** Playwright's `expect(callback).toPass()`. */
function isPassed(path: Path): boolean {
  const outer = withWrappers(path).parent?.node;
  return !!outer && isMember(outer) && keyOf(outer.property, outer.computed) === 'toPass';
}
