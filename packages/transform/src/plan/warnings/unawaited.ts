// Makes a condition fail where it tests the truth of a predicate's promise, which is always truthy.
// `check(rejects(p) && ok)` becomes `check(t(t(rejects(p), id, '&') && ok, id, '='))`, where `t` is
// `check.__tested`. The runtime decides, since the source does not show what an import returns.
import { GOES_ON_IF_FALSE, GOES_ON_IF_TRUE, WHOLE } from '../../../../runtime/src/site/flags.js';
import { type Assertion, calleeOf, isAssertion } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import { functionOf, resultsOf, type Scoped, valueOf } from '../analyze/functions.js';
import { ASYNCHRONOUS, callsImport, through } from '../capture/predicates.js';
import {
  bare,
  endOf,
  forEachField,
  isCall,
  isFunction,
  isMember,
  methodOf,
  type Node,
  startOf,
} from '../analyze/syntax.js';
import type { Tagged } from '../find/tags.js';
import { onlyReads } from '../analyze/tree.js';
import { warn } from './warn.js';

/** A part of the condition. Where its truth is tested, `goesOn` is the truth that ends no search. */
interface Part extends Scoped {
  goesOn: boolean | undefined;
}

/** The methods of a list that test the truth of their callback's result. */
export const TESTS_RESULT = /^(every|some|filter|find(Last)?(Index)?)$/;

const NAMES_ASYNCHRONOUS = /rejects|eventually|always|definePredicate/;

const UNAWAITED =
  'This is a promise, which is always truthy. Add await, or for a list write (await Promise.all(list.map(…))).every(Boolean).';

/** Must come before the call is instrumented, so that the diagram shows each part as it was. */
export function planUnawaited(
  { path, kind, captured }: Assertion,
  { test }: Tagged,
  context: Context,
): void {
  const { node: owner } = path;
  const [condition] = owner.arguments;
  if (!condition || captured !== 1 || /^(unwrap|unreachable)$/.test(kind)) return;
  if (!test && !namesAsynchronous(context)) return;

  const id = `${context.source.file};${startOf(owner)}`;
  const edits = [];
  const pending: Part[] = [{ node: condition, scope: path.scope, goesOn: undefined }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const node = bare(part.node);
    if (part.goesOn === undefined && onlyReads(node)) continue;
    const promise = part.goesOn === undefined ? undefined : promiseKind(part, !!test, context);
    if (promise === 'certain') warn(node, UNAWAITED, context);
    if (promise && reachesRuntime(part, path.scope, owner.callee)) {
      const role = part.goesOn ? GOES_ON_IF_TRUE : GOES_ON_IF_FALSE;
      edits.push(...through(node, owner, '__tested', [id, role]));
    }
    if (!isAssertion(node, part.scope, context))
      for (const inner of partsOf(part, context)) pending.push(inner);
  }
  if (edits.length > 0)
    context.edits.push(...through(condition, owner, '__tested', [id, WHOLE]), ...edits);
}

const named = new WeakMap<Context, boolean>();

function namesAsynchronous(context: Context): boolean {
  if (!named.has(context)) named.set(context, NAMES_ASYNCHRONOUS.test(context.source.text));
  return !!named.get(context);
}

/** Whether the part is a predicate's promise. Outside a test, no import is worth a call to find out. */
function promiseKind(
  part: Part,
  inTest: boolean,
  context: Context,
): 'certain' | 'possible' | undefined {
  const { node, scope } = valueOf(part, context.tree);
  if (!isCall(node)) return undefined;
  const { exported } = calleeOf(node, scope, context);
  // A variable may hold a promise on purpose, as in `must(pending && !done)`.
  if (node !== bare(part.node)) return ASYNCHRONOUS.test(exported ?? '') ? 'possible' : undefined;
  if (ASYNCHRONOUS.test(exported ?? '')) return 'certain';
  if (exported === 'definePredicate.()') return 'possible';
  const fn = functionOf({ node: node.callee, scope }, context.tree);
  const isPossible = fn
    ? NAMES_ASYNCHRONOUS.test(context.source.text.slice(startOf(fn), endOf(fn)))
    : inTest && callsImport(node, scope, context) && !isAssertion(node, scope, context);
  return isPossible ? 'possible' : undefined;
}

/** A callback's parameter may hide the name through which the runtime is reached. */
function reachesRuntime({ scope }: Part, outer: Part['scope'], callee: Node): boolean {
  let root = bare(callee);
  while (isMember(root)) root = bare(root.object);
  return root.type !== 'Identifier' || scope.find(root.name) === outer.find(root.name);
}

function partsOf({ node: outer, scope, goesOn }: Part, { tree }: Context): Part[] {
  const node = bare(outer);
  const part = (inner: Node, truth?: boolean): Part => ({ node: inner, scope, goesOn: truth });
  if (isFunction(node)) return [];
  switch (node.type) {
    case 'LogicalExpression': {
      const left = node.operator === '??' ? goesOn : node.operator === '&&';
      return [part(node.left, left), part(node.right, goesOn)];
    }
    case 'ConditionalExpression':
      return [part(node.test, true), part(node.consequent, goesOn), part(node.alternate, goesOn)];
    case 'UnaryExpression':
      return [part(node.argument, node.operator === '!' ? goesOn === false : undefined)];
    case 'BinaryExpression':
      if (/^[!=]==?$/.test(node.operator) && bare(node.right).type === 'BooleanLiteral')
        return [part(node.left, true)];
  }

  const parts: Part[] = [];
  const addResults = (callback: Node | undefined, truth: boolean): void => {
    const fn = callback && bare(callback);
    for (const result of fn && isFunction(fn) ? resultsOf(fn, tree) : []) {
      // The caller of an async callback does not wait for it, whatever it awaits itself.
      const inner = bare(result.node);
      const node = inner.type === 'AwaitExpression' ? inner.argument : inner;
      parts.push({ node, scope: result.scope, goesOn: node === inner ? truth : true });
    }
  };
  if (node.type === 'AwaitExpression' && TESTS_RESULT.test(methodOf(bare(node.argument)) ?? '')) {
    // Such a method is not an array's, and waits for its callback.
    return [];
  }
  if (isCall(node)) {
    const callee = bare(node.callee);
    const [first] = node.arguments;
    if (first && isGlobalBoolean(callee, scope)) return [part(first, goesOn ?? true)];
    const method = methodOf(node) ?? '';
    const list = isMember(callee) ? bare(callee.object) : undefined;
    if (TESTS_RESULT.test(method) && list) {
      addResults(first, method === 'every' || method === 'filter');
      if (first && isGlobalBoolean(first, scope) && isCall(list) && methodOf(list) === 'map')
        addResults(list.arguments[0], true);
    }
  }
  forEachField(node, (value) => {
    for (const inner of Array.isArray(value) ? value : [value]) if (inner) parts.push(part(inner));
  });
  return parts;
}

function isGlobalBoolean(node: Node, scope: Part['scope']): boolean {
  return node.type === 'Identifier' && node.name === 'Boolean' && !scope.find(node.name);
}
