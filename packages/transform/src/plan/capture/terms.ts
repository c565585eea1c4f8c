// What the report needs to know of a part that is neither a constant, a property nor a call.
import type * as t from '@babel/types';
import type { TermKind } from '../../../../runtime/src/site/format.js';
import type { Source } from '../../base/source.js';
import { bare, endOf, isSpread, type Node, startOf } from '../analyze/syntax.js';
import { LIMITS, TooLarge, type Use } from './recorder.js';

export function kindOf(node: Node, use: Use): TermKind {
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
      return 'name';
    case 'BinaryExpression':
      return isLongChain(node, !!use.decides) ? 'other' : 'operator';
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
export function anchorOf(node: Node, source: Source): number {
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

export function isWorthStoring(node: Node, use: Use): boolean {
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

export function itemsOf(node: t.ArrayExpression | t.ObjectExpression): (Node | null)[] {
  return node.type === 'ArrayExpression' ? node.elements : node.properties;
}

function spreads(node: t.ArrayExpression | t.ObjectExpression): boolean {
  return itemsOf(node).some(isSpread);
}

/** Past this many operators in a row, their partial results are not stored: each costs a nesting. */
const PARTIAL_RESULTS = 24;

type Continues = (left: Node, chain: t.Binary) => boolean;

export const isBinary: Continues = (left) => left.type === 'BinaryExpression';
export const hasSameOperator: Continues = (left, { type, operator }) =>
  left.type === type && left.operator === operator;

/** The top operator of a condition is none: it keeps its two operands, for the explanations. */
function isLongChain(node: t.BinaryExpression, decides: boolean): boolean {
  let operands = 2;
  for (let left = bare(node.left); left.type === 'BinaryExpression'; left = bare(left.left))
    if (++operands > LIMITS.operands) throw new TooLarge();
  return operands > PARTIAL_RESULTS && !decides;
}

/** The operands of a chain that nests to the left, found without recursion since it may be too deep. */
export function operandsOf(node: t.Binary, continues: Continues): Node[] {
  const operands: Node[] = [node.right];
  let left: Node = node.left;
  for (; continues(bare(left), node); left = (bare(left) as t.Binary).left) {
    operands.push((bare(left) as t.Binary).right);
  }
  if (operands.push(left) > LIMITS.operands) throw new TooLarge();
  return operands.reverse();
}
