// Builds Babel's nodes. They are plain literals, since the builders of `@babel/types` spend most of
// their time validating, and they have no `loc`, which is how istanbul knows not to count them.
import type * as t from '@babel/types';
import { type Code, type Handler, type Keyword, type Statement } from '../../plan/edits.js';
import type { Node } from '../../plan/analyze/syntax.js';

export const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name });
export const block = (body: Node[]): t.BlockStatement => ({
  type: 'BlockStatement',
  body: body as t.Statement[],
  directives: [],
});
export const call = (callee: t.Expression, args: t.Expression[]): t.Expression => ({
  type: 'CallExpression',
  callee,
  arguments: args,
});
export const optionalCall = (callee: t.Expression, args: t.Expression[]): t.Expression => ({
  type: 'OptionalCallExpression',
  callee,
  arguments: args,
  optional: true,
});
const unary = (operator: '!' | 'void', argument: t.Expression): t.Expression => ({
  type: 'UnaryExpression',
  operator,
  argument,
  prefix: true,
});
const string = (value: string): t.StringLiteral => ({ type: 'StringLiteral', value });

function arrow(names: string[], body: t.Expression | t.BlockStatement): t.Expression {
  const expression = body.type !== 'BlockStatement';
  return {
    type: 'ArrowFunctionExpression',
    params: names.map(identifier),
    body,
    expression,
    async: false,
  };
}

export function list(items: Code[], original?: Node): t.Expression[] {
  return items.map((item) => build(item, original));
}

export function variables(
  keyword: Keyword,
  names: string[],
  init: t.Expression | null = null,
): t.Statement {
  const declarations = names.map(
    (name) => ({ type: 'VariableDeclarator', id: identifier(name), init }) as const,
  );
  return { type: 'VariableDeclaration', kind: keyword, declarations };
}

export function build(code: Code, original?: Node): t.Expression {
  switch (code.is) {
    case 'original':
      return original as t.Expression;
    case 'name':
    case 'reference':
      return identifier(code.name);
    case 'string':
      return string(code.text);
    case 'zero':
      return { type: 'NumericLiteral', value: 0 };
    case 'undefined':
      return unary('void', build({ is: 'zero' }, original));
    case 'not':
      return unary('!', build(code.operand, original));
    case 'assign': {
      let right = build(code.value, original);
      for (let index = code.names.length - 1; index >= 0; index--) {
        const left = identifier(code.names[index] as string);
        // With its `loc` from the start, since adding a property costs more than the node.
        right = { type: 'AssignmentExpression', operator: '=', left, right, loc: null };
      }
      return right;
    }
    case 'increment':
      return {
        type: 'UpdateExpression',
        operator: '++',
        argument: identifier(code.name),
        prefix: false,
      };
    case 'sequence':
      return { type: 'SequenceExpression', expressions: list(code.items, original) };
    case 'pick':
      return {
        type: 'MemberExpression',
        object: { type: 'ArrayExpression', elements: list(code.items, original) },
        property: { type: 'NumericLiteral', value: code.index },
        computed: true,
      };
    case 'member':
      return {
        type: 'MemberExpression',
        object: build(code.object, original),
        property: identifier(code.name),
        computed: false,
      };
    case 'call':
      return (code.optional ? optionalCall : call)(
        build(code.callee, original),
        list(code.args, original),
      );
    case 'frame':
      return call(arrow(code.names, build(code.body, original)), []);
    case 'throw': {
      const argument = {
        ...call(identifier('Error'), [string(code.text)]),
        type: 'NewExpression',
      } as t.NewExpression;
      return call(arrow([], block([{ type: 'ThrowStatement', argument }])), []);
    }
  }
}

export function guard(statements: Node[], { error, callee, slots }: Handler): t.Statement {
  const argument = call(build(callee), [identifier(error), ...list(slots)]);
  const body = block([{ type: 'ThrowStatement', argument }]);
  return {
    type: 'TryStatement',
    block: block(statements),
    handler: { type: 'CatchClause', param: identifier(error), body },
  };
}

export function statement(statement: Statement | { is: 'empty' }): t.Statement {
  switch (statement.is) {
    case 'empty':
      return { type: 'EmptyStatement' };
    case 'declare':
      return variables(statement.keyword, statement.names);
    case 'run':
      return { type: 'ExpressionStatement', expression: build(statement.code) };
    case 'require':
      return variables(
        'var',
        [statement.name],
        call(identifier('require'), [string(statement.from)]),
      );
    case 'import': {
      const specifiers = [
        { type: 'ImportNamespaceSpecifier', local: identifier(statement.name) } as const,
      ];
      return { type: 'ImportDeclaration', specifiers, source: string(statement.from) };
    }
  }
}
