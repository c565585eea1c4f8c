// Conditions that pass by accident. Where the source shows that, the build warns. Where only the
// value can, the site gets flags, and a test looks at the value.
import {
  MAY_BE_FUNCTION,
  MAY_BE_INDEX,
  MAY_BE_LIST,
  MAY_BE_WANT,
} from '../../../../runtime/src/site/flags.js';
import { SUSPICIONS } from '../../../../runtime/src/site/suspicions.js';
import type { Assertion } from '../find/calls.js';
import type { Context } from '../analyze/context.js';
import { functionOf, type Scoped, valueOf } from '../analyze/functions.js';
import {
  bare,
  endOf,
  isCall,
  isMember,
  isParenthesized,
  methodOf,
  type Node,
  rootOf,
  startOf,
  stringOf,
  takesName,
} from '../analyze/syntax.js';
import { onlyReads, siblings, withWrappers } from '../analyze/tree.js';
import { TESTS_RESULT } from './unawaited.js';
import { suspectFlags, warn } from './warn.js';

const GIVES_LIST = /^(filter|map|flatMap)$/;
const GIVES_INDEX = /^(indexOf|lastIndexOf|findIndex|findLastIndex|search)$/;
/** `Object.keys(record)` and its like. */
const LISTS_PARTS = /^(Object\.(keys|values|entries)|Array\.(from|of))$/;
const COMPARES = /^([!=]==?|[<>]=?|in|instanceof)$/;

/** Warns of what the source shows, and returns the site's flags for the rest. */
export function suspectCondition(assertion: Assertion, context: Context): string {
  const { path, kind, captured } = assertion;
  const [argument, message] = path.node.arguments;
  if (!argument || captured !== 1 || /^(unwrap|unreachable)$/.test(kind)) return '';
  if (context.options.suspect === 'off') return '';
  const condition = { node: bare(argument), scope: path.scope };

  const fault = faultOfWhole(argument) ?? faultOfWant(condition.node, message);
  if (fault) {
    warn(argument, fault, context);
    return '';
  }
  let letters = message && mayBeWant(message) && !isBoolean(condition.node) ? MAY_BE_WANT : '';
  for (const { node, isResult } of decidingParts(condition.node)) {
    const part = { node, scope: path.scope };
    const isAsked = isResult && (kind === 'check' || !isGuard(node, assertion, context));
    const faultOfPart = faultOf(part, node !== condition.node, isAsked, context);
    if (faultOfPart) warn(node, faultOfPart, context);
    else if (isAsked) letters += letterFor(node);
  }
  return (letters && suspectFlags(path.node, [...new Set(letters)].join(''), context)) ?? '';
}

function faultOfWhole(argument: Node): string | undefined {
  const node = bare(argument);
  const always = (what: string, remedy: string): string =>
    `This condition is ${what}, which is always truthy. ${remedy}`;
  if (takesName(node)) return always('a function', 'Call it, or pass its body.');
  if (node.type === 'ObjectExpression')
    return always('an object', 'Compare it, as in equal(got, { … }).');
  if (node.type === 'ArrayExpression')
    return always('an array', 'Compare it, as in equal(got, [ … ]).');
  if (node.type === 'RegExpLiteral') return always('a regular expression', 'Call its test method.');
  if (isText(node)) return always('a string', 'The condition comes first, and the message second.');
  if (
    argument.type === 'AssignmentExpression' &&
    argument.operator === '=' &&
    !isParenthesized(argument)
  ) {
    return 'This condition is an assignment. Write === to compare, or put it in parentheses if it is meant.';
  }
  return undefined;
}

function isText(node: Node): boolean {
  return (
    !!stringOf(node) ||
    (node.type === 'TemplateLiteral' && node.quasis.some(({ value }) => value.raw))
  );
}

/** `check(count, 3)`. After a comparison, a number can only be a label. */
function faultOfWant(condition: Node, message: Node | undefined): string | undefined {
  let want = message && bare(message);
  if (want?.type === 'UnaryExpression' && want.operator === '-') want = want.argument;
  const isValue = /^(Numeric|BigInt|Boolean|Null)Literal$/.test(want?.type ?? '');
  return isValue && !isBoolean(condition) ? SUSPICIONS.want : undefined;
}

function mayBeWant(message: Node): boolean {
  const node = bare(message);
  return !takesName(node) && node.type !== 'StringLiteral' && node.type !== 'TemplateLiteral';
}

function isBoolean(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!';
  if (node.type === 'LogicalExpression') return isBoolean(bare(node.right));
  return node.type === 'BinaryExpression'
    ? COMPARES.test(node.operator)
    : node.type === 'BooleanLiteral';
}

/** The operands of `&&` and `||`, and whether each can be the value of a condition that passes. */
function decidingParts(condition: Node): { node: Node; isResult: boolean }[] {
  const parts = [];
  const pending = [{ node: condition, isResult: true }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { node, isResult } = part;
    if (node.type !== 'LogicalExpression' || node.operator === '??') parts.push(part);
    else {
      // The left of `||` is a fallback's first choice, and the left of `&&` is often a guard.
      pending.push(
        { node: bare(node.right), isResult },
        { node: bare(node.left), isResult: false },
      );
    }
  }
  return parts;
}

/** `must(onDone); onDone();` narrows a type, and `assume(globalThis.fetch)` asks for a feature. */
function isGuard(node: Node, { path, kind }: Assertion, { source }: Context): boolean {
  if (!isName(node)) return false;
  if (kind === 'assume') return true;
  const statement = withWrappers(path).parent;
  const last = statement && siblings(statement).at(-1);
  if (!last) return false;
  const typed = source.text.slice(startOf(node), endOf(node)).replaceAll('?.', '.');
  return source.text.slice(endOf(path.node), endOf(last)).includes(typed);
}

function isName(node: Node): boolean {
  return node.type === 'Identifier' || (isMember(node) && !node.computed);
}

function faultOf(
  part: Scoped,
  isOperand: boolean,
  isResult: boolean,
  context: Context,
): string | undefined {
  const { node, scope } = part;
  const { tree, source } = context;
  if (isOperand && (isText(node) || (node.type === 'NumericLiteral' && node.value !== 0)))
    return "This operand is a constant, which is always truthy. Repeat the comparison, as in x === 'a' || x === 'b'.";
  if (node.type === 'BinaryExpression' && /^(===?|[<>]=)$/.test(node.operator)) {
    const [left, right] = [node.left, node.right].map((side) =>
      source.text.slice(startOf(side), endOf(side)),
    );
    return left === right && onlyReads(node.left) && !rootOf(node.left).type.endsWith('Literal')
      ? 'This compares a value with itself. Compare it with what it should be, or use Number.isNaN to test for NaN.'
      : undefined;
  }
  if (isResult && node.type === 'Identifier' && functionOf(part, tree)) return SUSPICIONS.uncalled;

  const method = methodOf(node) ?? '';
  if (!isCall(node) || !method) return undefined;
  const [callback] = node.arguments;
  if (TESTS_RESULT.test(method) && callback && functionOf({ node: callback, scope }, tree)?.async)
    return `The callback of ${method} is async, so its result is a promise, which is always truthy. Write (await Promise.all(list.map(…))).${method}(Boolean).`;
  if (GIVES_INDEX.test(method) && isBuiltIn(receiverOf(part), context)) return SUSPICIONS.index;
  return isArray(part, context) ? SUSPICIONS.list : undefined;
}

function receiverOf({ node, scope }: Scoped): Scoped {
  const callee = isCall(node) ? bare(node.callee) : node;
  return { node: isMember(callee) ? callee.object : callee, scope };
}

function isBuiltIn(value: Scoped, context: Context): boolean {
  return isText(valueOf(value, context.tree).node) || isArray(value, context);
}

/** Only what is surely one: a user's own `filter` may return anything. */
function isArray(expression: Scoped, context: Context): boolean {
  const seen = new Set<Node>();
  for (let value = valueOf(expression, context.tree); !seen.has(value.node);) {
    const { node, scope } = value;
    seen.add(node);
    if (node.type === 'ArrayExpression') return true;
    if (!isCall(node)) return false;
    const callee = context.source.text.slice(startOf(node.callee), endOf(node.callee));
    if (LISTS_PARTS.test(callee)) return !scope.find(callee.split('.')[0] ?? '');
    if (!GIVES_LIST.test(methodOf(node) ?? '')) return false;
    value = valueOf(receiverOf(value), context.tree);
  }
  return false;
}

function letterFor(node: Node): string {
  const method = methodOf(node) ?? '';
  if (GIVES_LIST.test(method)) return MAY_BE_LIST;
  if (GIVES_INDEX.test(method)) return MAY_BE_INDEX;
  return isName(node) ? MAY_BE_FUNCTION : '';
}
