// Calls whose result is the whole point, where that result is dropped or means less than it seems.
import type { Context } from '../analyze/context.js';
import { mentions } from '../analyze/functions.js';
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
  }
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
  // A name with a capital is a class or a constant. A table's `row.error` may be left out on purpose.
  const name = context.source.text.slice(startOf(bare(want)), endOf(bare(want)));
  const isClassName = /(^|\.)[A-Z][\w$]*$/.test(name);
  const isBuiltIn = /^(Eval|Range|Reference|Syntax|Type|URI|Aggregate)?Error$/.test(name);
  if (!isClassName || isBuiltIn || !(isMember(bare(want)) || bare(want).type === 'Identifier'))
    return;
  const flags = suspectFlags(want, '', context);
  if (flags !== undefined)
    context.edits.push(...through(want, node, '__wanted', [encodePlace(want, flags, context)]));
}
