// Rows of operators, which nest to the left and may be too deep to recurse on.
import type * as t from '@babel/types';
import { LIMITS, TooLarge } from './recorder.js';
import { bare, type Node } from '../analyze/syntax.js';

/** Past this many operators in a row, their partial results are not stored: each costs a nesting. */
const PARTIAL_RESULTS = 24;

type Continues = (left: Node, chain: t.Binary) => boolean;

export const isBinary: Continues = (left) => left.type === 'BinaryExpression';
export const hasSameOperator: Continues = (left, { type, operator }) =>
  left.type === type && left.operator === operator;

/** The top operator of a condition is none: it keeps its two operands, for the explanations. */
export function isLongChain(node: t.BinaryExpression, decides: boolean): boolean {
  let operands = 2;
  for (let left = bare(node.left); left.type === 'BinaryExpression'; left = bare(left.left))
    if (++operands > LIMITS.operands) throw new TooLarge();
  return operands > PARTIAL_RESULTS && !decides;
}

/** The operands of a chain that nests to the left, found without recursion. */
export function operandsOf(node: t.Binary, continues: Continues): Node[] {
  const operands: Node[] = [node.right];
  let left: Node = node.left;
  for (; continues(bare(left), node); left = (bare(left) as t.Binary).left) {
    operands.push((bare(left) as t.Binary).right);
  }
  if (operands.push(left) > LIMITS.operands) throw new TooLarge();
  return operands.reverse();
}
