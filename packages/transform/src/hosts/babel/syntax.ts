// Reads Babel's nodes, and changes them in place.
import type * as t from '@babel/types';
import {
  bare,
  endOf,
  forEachField,
  isCall,
  isLeaf,
  isMember,
  type Member,
  type Node,
  startOf,
} from '../../plan/analyze/syntax.js';
import {
  block,
  build,
  call,
  guard,
  identifier,
  list,
  optionalCall,
  statement,
  variables,
} from './build.js';
import type { Role, Syntax } from '../../emit/nodes.js';

const roles = new Map<string, Role>();

function roleOfType(type: string): Role {
  let role = roles.get(type);
  if (!role) {
    const isExpression =
      /(Expression|Literal|^Identifier|^MetaProperty|^JSX(Element|Fragment))$/.test(type);
    role = /(Statement|Declaration)$/.test(type)
      ? 'statement'
      : isExpression
        ? 'expression'
        : 'other';
    roles.set(type, role);
  }
  return role;
}

export const babelSyntax: Syntax<Node> = {
  startOf,
  endOf: (node) => node.end ?? -1,
  guard,
  statement,
  asBody: (statement) => statement,

  prepend(program, { statements, docblock }) {
    const added = statements.map(statement);
    if (docblock && added[0])
      added[0].leadingComments = [{ type: 'CommentBlock', value: docblock }];
    (program as t.Program).body.unshift(...added);
    return program;
  },

  roleOf(node) {
    return node.type === 'ObjectProperty' && node.shorthand ? 'shorthand' : roleOfType(node.type);
  },

  mapChildren(node, visit, visitList) {
    if (isLeaf(node)) return node;
    const fields = node as unknown as Record<string, unknown>;
    forEachField(node, (value, key) => {
      if (!Array.isArray(value)) {
        const visited = visit(value);
        if (visited !== value) fields[key] = visited;
      } else if (key === 'consequent' || (key === 'body' && node.type !== 'ClassBody'))
        fields[key] = visitList(value as Node[]);
      else value.forEach((item, index) => (value[index] = item && visit(item)));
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

  withArguments(node, args) {
    const given = (node as t.CallExpression).arguments;
    for (const arg of list(args)) given.push(arg);
    return node;
  },

  withBody(node, { keyword, names, handler }) {
    const fn = node as t.ArrowFunctionExpression;
    const loc = fn.body.loc ?? null;
    const result: t.Statement = {
      type: 'ReturnStatement',
      argument: fn.body as t.Expression,
      loc,
    };
    fn.body = {
      ...block([variables(keyword, names), handler ? guard([result], handler) : result]),
      loc,
    };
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
