// Calls whose result is the whole point, where that result is dropped or means less than it seems.
import type { Context } from '../analyze/context.js';
import { functionOf, mentions, resultsOf } from '../analyze/functions.js';
import { ASYNCHRONOUS, encodePlace, PREDICATES, through } from '../capture/predicates.js';
import { isRetryHelper } from '../find/retries.js';
import {
  bare,
  type Call,
  endOf,
  isCall,
  isFunction,
  isMember,
  isWrapper,
  keyOf,
  methodOf,
  type Node,
  startOf,
} from '../analyze/syntax.js';
import { spell } from '../find/tags.js';
import { ancestors, type Path, withWrappers } from '../analyze/tree.js';
import { refuse, suspectFlags, warn } from './warn.js';

/** Returns whether it did, which only a host with `onError` gets to see. */
export function rejectBarePredicate(path: Path<Call>, callee: string, context: Context): boolean {
  if (!PREDICATES.has(callee)) return false;
  const { source } = context;
  let outer: Path = path;
  let awaited = false;
  for (; outer.parent; outer = outer.parent) {
    const { node } = outer.parent;
    awaited ||= node.type === 'AwaitExpression';
    const negates = node.type === 'UnaryExpression' && node.operator === '!';
    if (!negates && node.type !== 'AwaitExpression' && !isWrapper(node)) break;
  }
  if (outer.parent?.node.type !== 'ExpressionStatement') return false;
  const typed = source.text.slice(startOf(outer.node), endOf(outer.node));
  const opening = source.text.slice(startOf(outer.node), endOf(path.node.callee));
  const shown = typed.length > 60 || /[\p{Cc}\u2028\u2029]/u.test(typed) ? `${opening}(…)` : typed;
  const fixed = !awaited && ASYNCHRONOUS.test(callee) ? shown.replace(/^!*/, '$&await ') : shown;
  const message = `${shown} only returns true or false, so this statement asserts nothing. Write check(${fixed}).`;
  refuse(source.warning(startOf(outer.node), message), context);
  return true;
}

export function warnOfDroppedResult(path: Path<Call>, callee: string, context: Context): void {
  const { node } = path;
  if (callee === 'collect' && (isDropped(path, context) || isNeverRead(path, context))) {
    const message =
      'collect keeps the failures to itself, and nothing reads them. Check the list that it returns, or write void collect(…).';
    warn(node, message, context);
  } else if (PREDICATES.has(callee) && isDropped(path, context)) {
    const name = context.source.text.slice(startOf(node.callee), endOf(node.callee));
    const awaits = ASYNCHRONOUS.test(callee) ? 'await ' : '';
    const message = `${name}(…) only returns true or false, and nothing reads that here. Write check(${awaits}${name}(…)).`;
    warn(node, message, context);
  } else if (callee === 'eventually' || callee === 'always') {
    warnOfMissingReturn(path, callee, context);
  }
}

/** `eventually(() => { must(ready); })` is always false, so under `!` it always passes. */
function warnOfMissingReturn({ node, scope }: Path<Call>, callee: string, context: Context): void {
  const [callback] = node.arguments;
  const fn = callback && functionOf({ node: callback, scope }, context.tree);
  if (!fn || fn.generator || resultsOf(fn, context.tree).length > 0) return;
  const message = `This callback returns nothing, which ${callee} takes for false. Return the condition, or end it with return true.`;
  warn(callback, message, context);
}

/** The matchers of Jest, Vitest and their like. Chai's assertions that are properties are plain words. */
const MATCHER = /^to[A-Z]/;

/** `expect(x).toBeNull;`, where `start` is the call of `expect`. */
export function warnOfUncalledMatcher(start: Path<Call>, context: Context): void {
  let path = withWrappers(start);
  while (path.parent && isMember(path.parent.node) && path.key === 'object')
    path = withWrappers(path.parent);
  const node = bare(path.node);
  if (!isMember(node)) return;
  const name = keyOf(node.property, node.computed);
  if (!name || !MATCHER.test(name)) return;
  if (!/(^|\.)expect(\.(soft|poll|element))?$/.test(spell(start.node.callee).join('.'))) return;
  const isCallbackBody =
    path.key === 'body' && !!path.parent && withWrappers(path.parent).key === 'arguments';
  if (!isCallbackBody && !isDropped(path, context)) return;
  const message = `The matcher ${name} is never called, so this asserts nothing. Write ${name}(…).`;
  warn(node.property, message, context);
}

/** Whether the value ends in a statement, or with a caller that is known to ignore it. */
function isDropped(start: Path, context: Context): boolean {
  let path = start;
  while (path.parent && handsOn(path.parent.node, path.key)) path = path.parent;
  const outer = path.parent?.node;
  if (!outer) return false;
  if (outer.type === 'ExpressionStatement') return true;
  const isReturned = outer.type === 'ReturnStatement' || (isFunction(outer) && path.key === 'body');
  const fn = isReturned && ancestors(path).find(({ node }) => isFunction(node));
  if (!fn) return false;
  const { parent: caller, key } = withWrappers(fn);
  return (
    key === 'arguments' &&
    !!caller &&
    isCall(caller.node) &&
    dropsResult(caller as Path<Call>, context)
  );
}

/** Whether the node does nothing with the child under `key` but make its own value of it. */
function handsOn(node: Node, key: string): boolean {
  if (isWrapper(node) || node.type === 'AwaitExpression') return true;
  if (node.type === 'UnaryExpression') return node.operator === '!';
  if (node.type === 'LogicalExpression') return key === 'right';
  if (node.type === 'ConditionalExpression') return key !== 'test';
  return isCall(node) && key === 'arguments' && spell(node.callee).join('.') === 'Promise.all';
}

/** Whether a call ignores the result of its callback, or returns it to nobody. */
function dropsResult(call: Path<Call>, context: Context): boolean {
  const way = spell(call.node.callee).join('.');
  const method = methodOf(call.node);
  if (method === 'forEach' || /^(set(Timeout|Immediate)|queueMicrotask)$/.test(way)) return true;
  const waits = /(^|\.)waitFor$/.test(way) && isRetryHelper(call, context);
  return (waits || method === 'map' || method === 'then') && isDropped(call, context);
}

function isNeverRead(path: Path, { source }: Context): boolean {
  const holder = ancestors(path).find(
    ({ node }) => !isWrapper(node) && node.type !== 'AwaitExpression',
  );
  if (holder?.node.type !== 'VariableDeclarator' || holder.node.id.type !== 'Identifier')
    return false;
  const { name } = holder.node.id;
  const isExported = holder.parent?.parent?.node.type === 'ExportNamedDeclaration';
  return !isExported && !name.startsWith('_') && mentions(name, source.text) === 1;
}

/** `throws(fn, errors.Typo)` accepts any error. Only the value shows it, so a test is shown that. */
export function watchWantedError({ node }: Path<Call>, callee: string, context: Context): void {
  const want = node.arguments[1];
  if (!want || (callee !== 'throws' && callee !== 'rejects')) return;
  const flags = wantedErrorFlags(want, context);
  if (flags !== undefined)
    context.edits.push(...through(want, node, '__wanted', [encodePlace(want, flags, context)]));
}

/** The flags that ask a test whether the wanted error is `undefined`, if it is worth asking. */
export function wantedErrorFlags(want: Node, context: Context): string | undefined {
  // A name with a capital is a class or a constant. A table's `row.error` may be left out on purpose.
  const name = context.source.text.slice(startOf(bare(want)), endOf(bare(want)));
  const isClassName = /(^|\.)[A-Z][\w$]*$/.test(name);
  const isBuiltIn = /^(Eval|Range|Reference|Syntax|Type|URI|Aggregate)?Error$/.test(name);
  if (!isClassName || isBuiltIn || !(isMember(bare(want)) || bare(want).type === 'Identifier'))
    return undefined;
  return suspectFlags(want, '', context);
}
