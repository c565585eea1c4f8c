// Babel's nodes, changed in place. They are plain literals, since the builders of `@babel/types` spend
// most of their time validating, and they have no `loc`, which is how istanbul knows not to count them.
import type * as t from '@babel/types';
import type { Code, Handler } from '../plan/edits.js';
import {
  bare,
  endOf,
  forEachField,
  isCall,
  isMember,
  type Member,
  type Node,
  startOf,
} from '../plan/syntax.js';
import type { Syntax } from './nodes.js';

const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name });
const block = (body: Node[]): t.BlockStatement => ({
  type: 'BlockStatement',
  body: body as t.Statement[],
  directives: [],
});
const call = (callee: t.Expression, args: t.Expression[]): t.Expression => ({
  type: 'CallExpression',
  callee,
  arguments: args,
});
const optionalCall = (callee: t.Expression, args: t.Expression[]): t.Expression => ({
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

function variables(names: string[], init: t.Expression | null = null): t.Statement {
  const declarations = names.map(
    (name) => ({ type: 'VariableDeclarator', id: identifier(name), init }) as const,
  );
  return { type: 'VariableDeclaration', kind: 'var', declarations };
}

function build(code: Code, original?: Node): t.Expression {
  const inner = (part: Code): t.Expression => build(part, original);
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
      return unary('void', inner({ is: 'zero' }));
    case 'not':
      return unary('!', inner(code.operand));
    case 'assign':
      return code.names.reduceRight<t.Expression>(
        (right, name) => ({
          type: 'AssignmentExpression',
          operator: '=',
          left: identifier(name),
          right,
        }),
        inner(code.value),
      );
    case 'increment':
      return {
        type: 'UpdateExpression',
        operator: '++',
        argument: identifier(code.name),
        prefix: false,
      };
    case 'sequence':
      return { type: 'SequenceExpression', expressions: code.items.map(inner) };
    case 'member':
      return {
        type: 'MemberExpression',
        object: inner(code.object),
        property: identifier(code.name),
        computed: false,
      };
    case 'call':
      return (code.optional ? optionalCall : call)(inner(code.callee), code.args.map(inner));
    case 'frame':
      return call(arrow(code.names, inner(code.body)), []);
    case 'throw': {
      const argument = {
        ...call(identifier('Error'), [string(code.text)]),
        type: 'NewExpression',
      } as t.NewExpression;
      return call(arrow([], block([{ type: 'ThrowStatement', argument }])), []);
    }
  }
}

function guard(statements: Node[], { error, callee, slots }: Handler): t.Statement {
  const argument = call(build(callee), [identifier(error), ...slots.map((slot) => build(slot))]);
  const body = block([{ type: 'ThrowStatement', argument }]);
  return {
    type: 'TryStatement',
    block: block(statements),
    handler: { type: 'CatchClause', param: identifier(error), body },
  };
}

export const babelSyntax: Syntax<Node> = {
  startOf,
  endOf: (node) => node.end ?? -1,
  guard,
  asBody: (statement) => statement,

  roleOf(node) {
    if (node.type === 'ObjectProperty' && node.shorthand) return 'shorthand';
    if (/(Statement|Declaration)$/.test(node.type)) return 'statement';
    return /(Expression|Literal|^Identifier|^MetaProperty|^JSX(Element|Fragment))$/.test(node.type)
      ? 'expression'
      : 'other';
  },

  mapChildren(node, visit, visitList) {
    const fields = node as unknown as Record<string, unknown>;
    forEachField(node, (value, key) => {
      if (!Array.isArray(value)) fields[key] = visit(value);
      else if (key === 'consequent' || (key === 'body' && node.type !== 'ClassBody'))
        fields[key] = visitList(value as Node[]);
      else for (const [index, item] of value.entries()) value[index] = item && visit(item);
    });
    return node;
  },

  expression(code, original) {
    const built = build(code, original);
    // Coverage counts an initialiser and a branch's arm by its place.
    if (built !== original) built.loc = original.loc ?? null;
    return built;
  },

  longhand(node, rewrite) {
    const property = node as t.ObjectProperty;
    return Object.assign(property, {
      value: rewrite(property.value),
      shorthand: false,
      extra: undefined,
    });
  },

  statement(statement) {
    switch (statement.is) {
      case 'empty':
        return { type: 'EmptyStatement' };
      case 'var':
        return variables(statement.names);
      case 'run':
        return { type: 'ExpressionStatement', expression: build(statement.code) };
      case 'require':
        return variables([statement.name], call(identifier('require'), [string(statement.from)]));
      case 'import': {
        const specifiers = [
          { type: 'ImportNamespaceSpecifier', local: identifier(statement.name) } as const,
        ];
        return { type: 'ImportDeclaration', specifiers, source: string(statement.from) };
      }
    }
  },

  withArguments(node, args) {
    for (const arg of args) (node as t.CallExpression).arguments.push(build(arg));
    return node;
  },

  withBody(node, { names, handler }) {
    const fn = node as t.ArrowFunctionExpression;
    const loc = fn.body.loc ?? null;
    const result: t.Statement = { type: 'ReturnStatement', argument: fn.body as t.Expression, loc };
    fn.body = { ...block([variables(names), handler ? guard([result], handler) : result]), loc };
    fn.expression = false;
    return fn;
  },

  argumentAt: (node, { end }) =>
    (node as t.CallExpression).arguments.find((arg) => endOf(arg) === end) as Node,

  unchain(chain, { name }) {
    for (let link = chain; ;) {
      const { optional } = link as Member;
      Object.assign(link, { type: link.type.replace('Optional', ''), optional: undefined });
      if (isMember(link) && optional) {
        const { object } = link;
        link.object = identifier(name);
        return { object, rest: chain };
      }
      link = bare(isCall(link) ? link.callee : (link as Member).object);
    }
  },

  rechain: (helper, object, rest) =>
    optionalCall(call(build(helper), [object as t.Expression]), [rest as t.Expression]),
};
