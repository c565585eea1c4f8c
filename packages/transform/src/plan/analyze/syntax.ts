// Questions about single nodes of the Babel AST, in the forms of Babel 7 and 8.
import type * as t from '@babel/types';
import type { Range } from '../edits.js';

export type Node = t.Node;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
type Wrapper = Node & { expression: Node };

export const startOf = (node: Node): number => node.start as number;
export const endOf = (node: Node): number => node.end as number;
export const rangeOf = (node: Node): Range => ({ start: startOf(node), end: endOf(node) });

/** Parentheses and type syntax, which leave a value, and a reference, as it is. */
export function isWrapper(node: Node): node is Wrapper {
  switch (node.type as string) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return true;
    default:
      return false;
  }
}

export function bare(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

export function isParenthesized(node: Node): boolean {
  return node.extra?.parenthesized === true;
}

export function isCall(node: Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
}

export function isMember(node: Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

/** The `a` of `a.b[c].d`. */
export function rootOf(expression: Node): Node {
  let node = bare(expression);
  while (isMember(node)) node = bare(node.object);
  return node;
}

export function isSpread(node: Node | null): boolean {
  return node?.type === 'SpreadElement';
}

export function isFunctionLiteral(
  node: Node,
): node is t.ArrowFunctionExpression | t.FunctionExpression {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

export function isFunction(node: Node): node is t.Function {
  const { type } = node;
  return (
    isFunctionLiteral(node) ||
    type === 'FunctionDeclaration' ||
    type === 'ObjectMethod' ||
    type === 'ClassMethod' ||
    type === 'ClassPrivateMethod'
  );
}

/** Assigning one of these to a temporary could give it the temporary's name. */
export function takesName(node: Node): boolean {
  return isFunctionLiteral(node) || node.type === 'ClassExpression';
}

export function stringOf(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  const plain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return plain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The name of a property, where the source spells it out. */
export function keyOf(key: Node, computed: boolean): string | undefined {
  return !computed && key.type === 'Identifier' ? key.name : stringOf(key);
}

/** The method that a call calls, where the source spells it out. */
export function methodOf(node: Node): string | undefined {
  const callee = isCall(node) ? bare(node.callee) : undefined;
  return callee && isMember(callee) ? keyOf(callee.property, callee.computed) : undefined;
}

/** The identifiers that a pattern binds, each with the property names that lead to it, if known. */
export function* boundBy(
  pattern: Node | null | undefined,
  steps?: string[],
): Generator<[t.Identifier, string[] | undefined]> {
  if (pattern?.type === 'Identifier') yield [pattern, steps];
  else if (pattern && isWrapper(pattern)) yield* boundBy(pattern.expression, steps);
  else if (pattern?.type === 'AssignmentPattern') yield* boundBy(pattern.left);
  else if (pattern?.type === 'RestElement') yield* boundBy(pattern.argument);
  else if (pattern?.type === 'TSParameterProperty') yield* boundBy(pattern.parameter);
  else if (pattern?.type === 'ArrayPattern')
    for (const item of pattern.elements) yield* boundBy(item);
  else if (pattern?.type === 'ObjectPattern') {
    for (const item of pattern.properties) {
      if (item.type === 'RestElement') yield* boundBy(item);
      else {
        const key = keyOf(item.key, item.computed);
        yield* boundBy(item.value, steps && key !== undefined ? [...steps, key] : undefined);
      }
    }
  }
}

export function identifiersOf(pattern: Node | null | undefined): t.Identifier[] {
  if (pattern?.type === 'VariableDeclaration')
    return pattern.declarations.flatMap(({ id }) => identifiersOf(id));
  return Array.from(boundBy(pattern), ([id]) => id);
}

/** An import or an export, or one of its names, that is marked as being only of types. */
export function isTypeOnly(node: Node): boolean {
  const { importKind, exportKind } = node as t.ImportDeclaration & t.ExportNamedDeclaration;
  return /^type/.test(importKind ?? exportKind ?? '');
}

const NOT_CODE = new Set([
  ...['type', 'start', 'end', 'loc', 'range', 'extra', 'directives', 'interpreter'],
  ...['leadingComments', 'trailingComments', 'innerComments'],
  ...['typeAnnotation', 'returnType', 'typeParameters', 'typeArguments', 'implements'],
  ...['superTypeParameters', 'superTypeArguments'],
]);

export function isLeaf(node: Node): boolean {
  const { type } = node;
  return type === 'Identifier'
    ? !node.decorators
    : type === 'NumericLiteral' || type === 'StringLiteral';
}

/** Calls `visit` with each field that holds a node, or a list of nodes, that can run. */
export function forEachField(
  node: Node,
  visit: (value: Node | (Node | null)[], key: string) => void,
): void {
  // Most of a file is these, and listing a node's keys costs more than all else in a walk.
  switch (node.type) {
    case 'MemberExpression':
      visit(node.object, 'object');
      return visit(node.property, 'property');
    case 'CallExpression':
      visit(node.callee, 'callee');
      return visit(node.arguments, 'arguments');
    case 'BinaryExpression':
    case 'LogicalExpression':
      visit(node.left, 'left');
      return visit(node.right, 'right');
    case 'ExpressionStatement':
      return visit(node.expression, 'expression');
  }
  if (isLeaf(node)) return;
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || value === null || NOT_CODE.has(key)) continue;
    if (Array.isArray(value) || 'type' in value) visit(value as Node | Node[], key);
  }
}
