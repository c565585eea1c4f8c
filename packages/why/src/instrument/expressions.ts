// The probes around expressions.
import type * as t from '@babel/types';
import {
  bare,
  endOf,
  isCall,
  isMember,
  isWrapper,
  type Node,
  startOf,
  takesName,
} from '../../../transform/src/plan/analyze/syntax.js';
import { Operation } from '../protocol/probes.js';
import { addSite, isRequire, type Position, probeCall, wrap } from './file.js';
import { functionsIn } from './functions.js';
import { isLoaderSyntax, isReadAsText, type Reading, receiverOf } from './patterns.js';

/**
 * What becomes of an expression's value.
 *
 * - `operand`: it gets a probe, if it is a variable, a property or a call.
 * - `recorded`: a probe around it has the value already.
 * - `unused`: nothing needs it.
 * - `quoted`: the engine may quote its source, as in `a.b is not a function`, so that has to stay.
 */
type Use = 'operand' | 'recorded' | 'unused' | 'quoted';

const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity', 'arguments']);

export function expression(node: Node, at: Position, use: Use = 'operand'): void {
  if (isWrapper(node)) return expression(node.expression, at, use);
  if (isReadAsText(node, at.file)) return;
  if (isLoaderSyntax(node)) return functionsIn(node, at);
  const inner = use === 'quoted' ? use : 'operand';
  const operand = (inside: () => void): void =>
    use === 'operand'
      ? wrap(at, node, Operation.value, addSite(at, 'operand', node), inside)
      : inside();

  if (isMember(node)) return operand(() => member(node, at, inner));
  if (isCall(node) || node.type === 'NewExpression') {
    if (isRequire(node) || node.callee.type === 'Super') return call(node, at);
    return operand(() =>
      use === 'operand' || use === 'recorded' ? callOn(node, at) : call(node, at),
    );
  }
  switch (node.type) {
    case 'Identifier':
      return CONSTANTS.has(node.name) ? undefined : operand(() => undefined);
    case 'BinaryExpression':
      if (node.left.type !== 'PrivateName') expression(node.left, at, inner);
      return expression(node.right, at, inner);
    case 'LogicalExpression':
      return logical(node, at, inner);
    case 'ConditionalExpression':
      condition(node.test, at, node.consequent, node.alternate);
      expression(node.consequent, at);
      return expression(node.alternate, at);
    case 'UnaryExpression':
      return unary(node, at, inner);
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return use === 'quoted' ? functionsIn(node, at) : write(node, at);
    case 'AwaitExpression':
      return awaitExpression(node, at, use);
    case 'YieldExpression':
      return yieldExpression(node, at);
    case 'SequenceExpression':
    case 'TemplateLiteral':
      for (const part of node.expressions) expression(part, at, use === 'unused' ? use : inner);
      return;
    case 'ArrayExpression':
      for (const element of node.elements) if (element) expression(element, at, inner);
      return;
    case 'SpreadElement':
      return expression(node.argument, at, 'quoted');
    case 'ObjectExpression':
      for (const property of node.properties) objectMember(property, at);
      return;
    case 'JSXElement':
    case 'JSXFragment':
      return markup(node, at);
    default:
      return functionsIn(node, at);
  }
}

/** A branch without code is given as nothing. */
export function condition(
  node: Node,
  outer: Position,
  whenTrue: Node | null | undefined,
  whenFalse: Node | null | undefined,
  operation: Operation = Operation.test,
): void {
  const site = addSite(outer, 'condition', node);
  const nothing = { start: endOf(node), end: endOf(node) };
  addSite(outer, 'branch', whenTrue ?? nothing, { condition: site, when: 'true' });
  addSite(outer, 'branch', whenFalse ?? nothing, { condition: site, when: 'false' });
  const at = { ...outer, condition: outer.condition ?? site };
  wrap(outer, node, operation, site, () => expression(node, at, 'recorded'));
}

/** A call of the probe that records what a reading gives. */
export function peek({ node, args }: Reading, at: Position): string {
  return probeCall(at, Operation.peek, addSite(at, 'operand', node), ...args);
}

/** Only the end of a chain gets a probe: one in the middle would end the short circuit of `?.`. */
function member(
  node: t.MemberExpression | t.OptionalMemberExpression,
  at: Position,
  use: Use,
): void {
  const object = bare(node.object);
  const isLink =
    object.type === 'Identifier' || isMember(object) || object.type === 'OptionalCallExpression';
  expression(object, at, isLink && use !== 'quoted' ? 'unused' : use);
  if (node.computed) expression(node.property, at, use);
}

type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

function call({ callee, arguments: args }: Call, at: Position): void {
  expression(callee, at, 'quoted');
  for (const argument of args) expression(argument, at);
}

/** A callee cannot have probes, so the object that a method is called on is read beforehand. */
function callOn(node: Call, at: Position): void {
  const receiver = node.type === 'NewExpression' ? undefined : receiverOf(node, at.file);
  if (!receiver) return call(node, at);
  at.file.insert(startOf(node), `(${peek(receiver, at)},`);
  call(node, at);
  at.file.insert(endOf(node), ')');
}

function logical({ left, operator, right }: t.LogicalExpression, at: Position, use: Use): void {
  if (use === 'quoted') expression(left, at, use);
  else if (operator === '&&') condition(left, at, right, undefined);
  else
    condition(
      left,
      at,
      undefined,
      right,
      operator === '||' ? Operation.test : Operation.testNullish,
    );
  expression(right, at, use);
}

function unary({ operator, argument }: t.UnaryExpression, at: Position, use: Use): void {
  const target = bare(argument);
  // These two take a reference, which a probe would turn into a value.
  const mayBeUndeclared =
    operator === 'typeof' && target.type === 'Identifier' && !at.file.isVariable(target);
  expression(argument, at, operator === 'delete' || mayBeUndeclared ? 'quoted' : use);
}

function write(node: t.AssignmentExpression | t.UpdateExpression, at: Position): void {
  const isUpdate = node.type === 'UpdateExpression';
  const target = bare(isUpdate ? node.argument : node.left);
  const inside = (): void => {
    if (isMember(target)) member(target, at, 'operand');
    else functionsIn(target, at);
    if (isUpdate) return;
    const use = node.operator === '=' ? 'recorded' : 'operand';
    expression(node.right, at, target.type.endsWith('Pattern') ? 'quoted' : use);
  };
  if (!isUpdate && takesName(bare(node.right))) return inside();
  const step = node.operator === '++' ? Operation.increment : Operation.decrement;
  const operation = isUpdate && !node.prefix ? step : Operation.write;
  wrap(at, node, operation, addSite(at, 'write', target), inside);
}

function awaitExpression(node: t.AwaitExpression, at: Position, use: Use): void {
  const wait = (): void =>
    wrap(at, node.argument, Operation.await, addSite(at, 'await', node), () =>
      expression(node.argument, at, 'recorded'),
    );
  if (use === 'quoted') wait();
  else wrap(at, node, Operation.value, addSite(at, 'resume', node), wait);
}

function yieldExpression(node: t.YieldExpression, at: Position): void {
  const { argument } = node;
  if (!argument) {
    at.file.insert(endOf(node), ` ${probeCall(at, Operation.yield, addSite(at, 'return', node))}`);
  } else if (node.delegate) {
    expression(argument, at, 'quoted');
  } else {
    const site = addSite(at, 'return', argument);
    wrap(at, argument, Operation.yield, site, () => expression(argument, at, 'recorded'));
  }
}

function objectMember(node: t.ObjectExpression['properties'][number], at: Position): void {
  if (node.type === 'ObjectMethod') return functionsIn(node, at);
  if (node.type === 'SpreadElement') return expression(node.argument, at);
  if (node.computed) expression(node.key, at);
  if (!node.shorthand) expression(node.value, at);
}

function markup(node: Node | null | undefined, at: Position): void {
  switch (node?.type) {
    case 'JSXElement':
      for (const attribute of node.openingElement.attributes) markup(attribute, at);
      return node.children.forEach((child) => markup(child, at));
    case 'JSXFragment':
      return node.children.forEach((child) => markup(child, at));
    case 'JSXAttribute':
      // Some compilers assign to what `ref` names.
      return node.name.name === 'ref' ? functionsIn(node, at) : markup(node.value, at);
    case 'JSXExpressionContainer':
      return expression(node.expression, at);
    default:
      return functionsIn(node, at);
  }
}
