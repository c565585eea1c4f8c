// Code that would pass without asserting anything.
import { SourceError } from '../diagnostics.js';
import type { Assertion } from './calls.js';
import type { Context } from './context.js';
import {
  bare,
  type Call,
  endOf,
  isParenthesized,
  isWrapper,
  type Node,
  startOf,
  stringOf,
  takesName,
} from './syntax.js';
import type { Path } from './tree.js';

export const PREDICATES = new Set([
  ...['equal', 'like', 'near', 'empty', 'contains', 'containsRun', 'sameMembers', 'subset'],
  ...['disjoint', 'distinct', 'jsonEqual', 'throws', 'rejects', 'causedBy', 'eventually', 'always'],
  ...['golden', 'fileExists', 'dirExists', 'definePredicate.()'],
]);
const ASYNCHRONOUS = /^(rejects|eventually|always)$/;

export function warnOfCondition(
  { path, kind, captured }: Assertion,
  { source, warnings }: Context,
): void {
  const [argument] = path.node.arguments;
  if (!argument || captured !== 1 || /^(unwrap|unreachable|upgraded)$/.test(kind)) return;
  const message = faultOf(argument);
  if (message) warnings.push(source.warning(startOf(argument), message));
}

function faultOf(argument: Node): string | undefined {
  const node = bare(argument);
  const always = (what: string, remedy: string): string =>
    `This condition is ${what}, which is always truthy. ${remedy}`;
  if (takesName(node)) return always('a function', 'Call it, or pass its body.');
  if (node.type === 'ObjectExpression')
    return always('an object', 'Compare it, as in equal(got, { … }).');
  if (node.type === 'ArrayExpression')
    return always('an array', 'Compare it, as in equal(got, [ … ]).');
  if (node.type === 'RegExpLiteral') return always('a regular expression', 'Call its test method.');
  if (
    stringOf(node) ||
    (node.type === 'TemplateLiteral' && node.quasis.some(({ value }) => value.raw))
  ) {
    return always('a string', 'The condition comes first, and the message second.');
  }
  if (
    argument.type === 'AssignmentExpression' &&
    argument.operator === '=' &&
    !isParenthesized(argument)
  ) {
    return 'This condition is an assignment. Write === to compare, or put it in parentheses if it is meant.';
  }
  return undefined;
}

export function rejectBarePredicate(path: Path<Call>, callee: string, { source }: Context): void {
  if (!PREDICATES.has(callee)) return;
  let outer: Path = path;
  let awaited = false;
  for (; outer.parent; outer = outer.parent) {
    const { node } = outer.parent;
    awaited ||= node.type === 'AwaitExpression';
    const negates = node.type === 'UnaryExpression' && node.operator === '!';
    if (!negates && node.type !== 'AwaitExpression' && !isWrapper(node)) break;
  }
  if (outer.parent?.node.type !== 'ExpressionStatement') return;
  const typed = source.text.slice(startOf(outer.node), endOf(outer.node));
  const opening = source.text.slice(startOf(outer.node), endOf(path.node.callee));
  const shown = typed.length > 60 || /[\p{Cc}\u2028\u2029]/u.test(typed) ? `${opening}(…)` : typed;
  const fixed = !awaited && ASYNCHRONOUS.test(callee) ? shown.replace(/^!*/, '$&await ') : shown;
  const message = `${shown} only returns true or false, so this statement asserts nothing. Write check(${fixed}).`;
  throw new SourceError(source.warning(startOf(outer.node), message));
}
