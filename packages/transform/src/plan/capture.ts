// Decides which parts of a condition are stored. A part is wrapped only where it is read as a value:
// never where it is a reference (a callee, an assignment's target, the operand of `delete`).
import type * as t from '@babel/types';
import { captureAccess, captureReference } from './access.js';
import { readConstant } from '../../../runtime/src/site/constant.js';
import type { Source } from '../source.js';
import { isAssertion } from './calls.js';
import { isConstant, isOpaque } from './constants.js';
import type { Wrap } from './edits.js';
import { LIMITS, type PlannedTerm, type Recorder, TooLarge } from './recorder.js';
import type { Scope } from './scope.js';
import {
  bare,
  endOf,
  isCall,
  isMember,
  isParenthesized,
  isSpread,
  keyOf,
  type Node,
  startOf,
  takesName,
} from './syntax.js';

/** What the expression around a part does with it. */
export interface Use {
  scope: Scope;
  /** `true`: store it whatever it is. `false`: do not store it, only the parts inside. */
  store?: boolean | undefined;
  /** Its truth decides the truth of the check. */
  decides?: boolean;
  /** An explanation may need it even if it is a literal. */
  compared?: boolean;
  /** It is an item of a list with commas. */
  loose?: boolean;
  shorthand?: string;
  awaited?: boolean;
}

/** Past this many operators in a row, their partial results are not stored: each costs a nesting. */
const PARTIAL_RESULTS = 24;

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
  if (!whole) captureParts(recorder, node, use);
  return slot;
}

function kindOf(node: Node, use: Use): PlannedTerm['kind'] {
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
      return 'name';
    case 'BinaryExpression':
      return isLongChain(node, use) ? 'other' : 'operator';
    case 'UnaryExpression':
      return 'operator';
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return 'branch';
    case 'AssignmentExpression':
      return /^(&&|\|\||\?\?)/.test(node.operator) ? 'branch' : 'other';
    case 'AwaitExpression':
      return 'await';
    case 'ArrayExpression':
    case 'ObjectExpression':
      return spreads(node) ? 'other' : 'literal';
    default:
      return 'other';
  }
}

/** Where the diagram's bar starts. */
function anchorOf(node: Node, source: Source): number {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return source.tokenAfter(endOf(node.left));
    case 'ConditionalExpression':
      return source.tokenAfter(endOf(node.test));
    case 'SequenceExpression':
      return source.tokenAfter(endOf(node.expressions[0] as Node));
    case 'UpdateExpression':
      return node.prefix ? startOf(node) : endOf(node) - 2;
    case 'TaggedTemplateExpression':
      return startOf(node.quasi);
    default:
      return startOf(node);
  }
}

function isWorthStoring(node: Node, use: Use): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'BinaryExpression':
    case 'TemplateLiteral':
    case 'JSXElement':
    case 'JSXFragment':
    case 'MetaProperty':
      return true;
    case 'LogicalExpression':
      return !use.decides;
    case 'SequenceExpression':
      return !!use.compared;
    case 'ArrayExpression':
    case 'ObjectExpression':
      return !!use.compared || spreads(node);
    default:
      // Unknown syntax may not be an expression at all, so only a caller that knows may store it.
      return node.type.endsWith('Expression');
  }
}

function captureParts(recorder: Recorder, node: Node, use: Use): void {
  const { scope } = use;
  const decides = !!use.decides;
  switch (node.type) {
    case 'Identifier':
      return;
    case 'BinaryExpression': {
      if (isLongChain(node, use))
        return captureAll(recorder, operandsOf(node, isBinary), { scope });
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
      const mayNotExist = operand.type === 'Identifier' && !scope.find(operand.name);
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
    case 'TaggedTemplateExpression':
      captureReference(recorder, node.tag, scope);
      return captureAll(recorder, node.quasi.expressions, { scope, loose: true });
    case 'NewExpression':
      return captureAll(recorder, node.arguments, { scope, loose: true });
    case 'ArrayExpression':
    case 'ObjectExpression':
      for (const item of itemsOf(node)) if (item) captureItem(recorder, item, scope);
      return;
    case 'JSXElement':
    case 'JSXFragment':
      return captureAll(recorder, embeddedIn(node), { scope, loose: true });
  }
}

function captureAll(recorder: Recorder, parts: readonly Node[], use: Use): void {
  for (const part of parts) capture(recorder, part, use);
}

function itemsOf(node: t.ArrayExpression | t.ObjectExpression): (Node | null)[] {
  return node.type === 'ArrayExpression' ? node.elements : node.properties;
}

function spreads(node: t.ArrayExpression | t.ObjectExpression): boolean {
  return itemsOf(node).some(isSpread);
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

type Continues = (left: Node, chain: t.Binary) => boolean;

const isBinary: Continues = (left) => left.type === 'BinaryExpression';
const hasSameOperator: Continues = (left, { type, operator }) =>
  left.type === type && left.operator === operator;

/** The top operator of a condition is none: it keeps its two operands, for the explanations. */
function isLongChain(node: t.BinaryExpression, { decides }: Use): boolean {
  let operands = 2;
  for (let left = bare(node.left); left.type === 'BinaryExpression'; left = bare(left.left))
    if (++operands > LIMITS.operands) throw new TooLarge();
  return operands > PARTIAL_RESULTS && !decides;
}

/** The operands of a chain that nests to the left, found without recursion. */
function operandsOf(node: t.Binary, continues: Continues): Node[] {
  const operands: Node[] = [node.right];
  let left: Node = node.left;
  for (; continues(bare(left), node); left = (bare(left) as t.Binary).left) {
    operands.push((bare(left) as t.Binary).right);
  }
  if (operands.push(left) > LIMITS.operands) throw new TooLarge();
  return operands.reverse();
}

function embeddedIn(node: Node | null | undefined): Node[] {
  if (node?.type === 'JSXElement')
    return [...node.openingElement.attributes, ...node.children].flatMap(embeddedIn);
  if (node?.type === 'JSXFragment') return node.children.flatMap(embeddedIn);
  if (node?.type === 'JSXAttribute') return embeddedIn(node.value);
  if (node?.type === 'JSXSpreadAttribute') return [node.argument];
  const isCode =
    node?.type === 'JSXExpressionContainer' && node.expression.type !== 'JSXEmptyExpression';
  return isCode ? [node.expression] : [];
}
