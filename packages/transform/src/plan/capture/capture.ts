// Decides which parts of a condition are stored. A part is wrapped only where it is read as a value:
// never where it is a reference (a callee, an assignment's target, the operand of `delete`).
import { captureAccess, captureReference } from './access.js';
import { readConstant } from '../../../../runtime/src/site/constant.js';
import type { TermKind } from '../../../../runtime/src/site/format.js';
import { isAssertion } from '../find/calls.js';
import { isConstant, isOpaque } from '../analyze/constants.js';
import type { Wrap } from '../edits.js';
import { LIMITS, type Recorder, TooLarge, type Use } from './recorder.js';
import type { Scope } from '../analyze/scope.js';
import {
  bare,
  isCall,
  isMember,
  isParenthesized,
  keyOf,
  type Node,
  takesName,
} from '../analyze/syntax.js';
import {
  anchorOf,
  hasSameOperator,
  isBinary,
  isWorthStoring,
  itemsOf,
  kindOf,
  operandsOf,
} from './terms.js';
import { isDeclared } from '../analyze/readable.js';
import { captureVariables } from './untouched.js';

const COMPARISONS = new Set(['==', '===', '!=', '!==', 'in', 'instanceof']);

/** Returns the slot of the expression's value, if it got one. */
export function capture(recorder: Recorder, expression: Node, use: Use): string | undefined {
  if (++recorder.depth > LIMITS.depth) throw new TooLarge();
  const node = bare(expression);
  const loose = node === expression && (!!use.loose || isParenthesized(node));
  const details = use.shorthand ? { loose, shorthand: use.shorthand } : loose ? LOOSE : TIGHT;
  const slot = captureBare(recorder, node, use, details);
  recorder.depth--;
  return slot;
}

const LOOSE = { loose: true };
const TIGHT = { loose: false };

function captureBare(
  recorder: Recorder,
  node: Node,
  use: Use,
  details: Partial<Wrap>,
): string | undefined {
  const { scope } = use;
  const { context } = recorder;
  if (isMember(node)) return captureAccess(recorder, node, use, details);
  if (isConstant(node, scope)) {
    const term = recorder.term(node, 'literal');
    const needed = !!use.compared && !readConstant(context.source.text.slice(term.start, term.end));
    return (use.store ?? needed) ? recorder.store(node, term, details) : undefined;
  }
  if (takesName(node) || node.type === 'Super' || node.type === 'PrivateName')
    return void recorder.term(node, 'literal');
  if (node.type === 'SpreadElement') {
    recorder.term(node, 'spread');
    return void capture(recorder, node.argument, { scope, loose: true });
  }
  const whole = isOpaque(node) || isAssertion(node, scope, context);
  if (!whole && isCall(node)) return captureAccess(recorder, node, use, details);

  const term = recorder.term(
    node,
    whole ? 'other' : kindOf(node, use),
    anchorOf(node, context.source),
  );
  const slot =
    (use.store ?? isWorthStoring(node, use)) ? recorder.store(node, term, details) : undefined;
  if (!whole) captureParts(recorder, node, term.kind, use);
  return slot;
}

function captureParts(recorder: Recorder, node: Node, kind: TermKind, use: Use): void {
  const { scope } = use;
  const decides = !!use.decides;
  switch (node.type) {
    case 'Identifier':
      return;
    case 'BinaryExpression': {
      // A long chain, whose partial results get no terms.
      if (kind === 'other') return captureAll(recorder, operandsOf(node, isBinary), { scope });
      const compared = COMPARISONS.has(node.operator);
      const decidesLeft = decides && bare(node.right).type === 'BooleanLiteral';
      capture(recorder, node.left, { scope, compared, decides: decidesLeft });
      return void capture(recorder, node.right, { scope, compared, decides: false });
    }
    case 'LogicalExpression':
      for (const operand of operandsOf(node, hasSameOperator)) {
        // Coverage counts nested logical operators as one branch, as long as nothing is between them.
        const store = bare(operand).type === 'LogicalExpression' ? false : undefined;
        capture(recorder, operand, { scope, decides, store });
      }
      return;
    case 'ConditionalExpression':
      capture(recorder, node.test, { scope, store: takesName(bare(node.test)) ? undefined : true });
      return captureAll(recorder, [node.consequent, node.alternate], { scope, decides });
    case 'UnaryExpression': {
      const operand = bare(node.argument);
      const mayNotExist = operand.type === 'Identifier' && !isDeclared(operand.name, scope);
      if (node.operator === 'delete') captureReference(recorder, operand, scope);
      else if (node.operator !== 'typeof' || !mayNotExist)
        capture(recorder, node.argument, { scope, decides: decides && node.operator === '!' });
      return;
    }
    case 'UpdateExpression':
      return captureReference(recorder, node.argument, scope);
    case 'AssignmentExpression':
      captureReference(recorder, node.left, scope);
      return void capture(recorder, node.right, { scope });
    case 'AwaitExpression':
      return void capture(recorder, node.argument, { scope, awaited: decides });
    case 'YieldExpression':
      return captureAll(recorder, node.argument ? [node.argument] : [], { scope });
    case 'SequenceExpression':
    case 'TemplateLiteral':
      return captureAll(recorder, node.expressions, { scope, loose: true });
    case 'NewExpression':
      return captureAll(recorder, node.arguments, { scope, loose: true });
    case 'ArrayExpression':
    case 'ObjectExpression':
      for (const item of itemsOf(node)) if (item) captureItem(recorder, item, scope);
      return;
    case 'TaggedTemplateExpression':
    case 'JSXElement':
    case 'JSXFragment':
      return captureVariables(recorder, node, scope);
  }
}

function captureAll(recorder: Recorder, parts: readonly Node[], use: Use): void {
  for (const part of parts) capture(recorder, part, use);
}

/** An element or a property. Constants get no term at all: a literal may hold thousands. */
function captureItem(recorder: Recorder, item: Node, scope: Scope): void {
  const part = (node: Node, more?: Partial<Use>): void => {
    if (!isConstant(bare(node), scope)) capture(recorder, node, { scope, loose: true, ...more });
  };
  if (item.type !== 'ObjectProperty' && item.type !== 'ObjectMethod') return part(item);
  if (item.computed) part(item.key);
  if (item.type === 'ObjectMethod') return;
  const shorthand = item.shorthand ? keyOf(item.key, false) : undefined;
  // `{ __proto__ }` makes a property, but `{ __proto__: x }` sets the prototype.
  if (shorthand !== '__proto__') part(item.value, shorthand ? { shorthand } : {});
}
