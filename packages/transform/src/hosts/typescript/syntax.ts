// Reads TypeScript's nodes, and makes changed copies of them.
import type * as TS from 'typescript';
import type { Syntax } from '../../emit/nodes.js';
import { typescriptBuilder } from './build.js';

export type Access = TS.PropertyAccessExpression | TS.ElementAccessExpression;
type Link = Access | TS.CallExpression | TS.NonNullExpression;
type Visit = (node: TS.Node) => TS.Node;
type VisitList = (statements: readonly TS.Node[]) => TS.Node[];

const SHORT_CHAIN = 8;

/** `isInlined` tells the members of a `const enum`, which the compiler replaces whole. */
export function typescriptSyntax(
  ts: typeof TS,
  context: TS.TransformationContext,
  file: TS.SourceFile,
  isInlined: (node: Access) => boolean,
): Syntax<TS.Node> {
  const { factory } = context;
  // Each property of `ts` is a getter.
  const { isBinaryExpression, isExpression, SyntaxKind, visitEachChild } = ts;
  const builder = typescriptBuilder(ts, factory, file);
  const { build, mention, call, variables, statement, guard } = builder;
  const done = new Map<TS.Node, TS.Node>();

  /** A long chain of operators is visited from its far end, so that the stack does not grow with it. */
  function mapOperands(node: TS.BinaryExpression, visit: Visit): TS.Node {
    const chain: TS.Node[] = [];
    for (let link = node.left; isBinaryExpression(link) && !done.has(link); link = link.left)
      chain.push(link);
    if (chain.length > SHORT_CHAIN) for (const link of chain.reverse()) done.set(link, visit(link));
    const left = (done.get(node.left) ?? visit(node.left)) as TS.Expression;
    const right = visit(node.right) as TS.Expression;
    return factory.updateBinaryExpression(node, left, node.operatorToken, right);
  }

  /** `undefined` for a node with no list of statements. */
  function mapStatements(node: TS.Node, visit: Visit, visitList: VisitList): TS.Node | undefined {
    if (!('statements' in node)) return undefined;
    const list = (statements: TS.NodeArray<TS.Statement>): TS.NodeArray<TS.Statement> =>
      ts.setTextRange(factory.createNodeArray(visitList(statements) as TS.Statement[]), statements);
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, list(node.statements));
    if (ts.isBlock(node)) return factory.updateBlock(node, list(node.statements));
    if (ts.isModuleBlock(node)) return factory.updateModuleBlock(node, list(node.statements));
    if (ts.isDefaultClause(node)) return factory.updateDefaultClause(node, list(node.statements));
    if (!ts.isCaseClause(node)) return undefined;
    const test = visit(node.expression) as TS.Expression;
    return factory.updateCaseClause(node, test, list(node.statements));
  }

  return {
    guard,
    statement,
    asBody(statement, original) {
      const statements = ts.setTextRange(factory.createNodeArray([statement as TS.Statement]), {
        pos: original.pos,
        end: original.end - 1,
      });
      return ts.setEmitFlags(
        ts.setTextRange(factory.createBlock(statements, true), original),
        ts.EmitFlags.NoComments,
      );
    },
    endOf: (node) => (node.pos < 0 ? -1 : node.end),
    startOf: (node) => node.getStart(file),

    roleOf(node) {
      if (isExpression(node)) return 'expression';
      if (node.kind === SyntaxKind.ShorthandPropertyAssignment) return 'shorthand';
      return ts.isStatement(node) ? 'statement' : 'other';
    },

    mapChildren(node, visit, visitList) {
      switch (node.kind) {
        case SyntaxKind.Identifier:
          return node;
        case SyntaxKind.PropertyAccessExpression:
        case SyntaxKind.ElementAccessExpression: {
          const visited = visitEachChild(node, visit, context);
          return visited !== node && isInlined(node as Access) ? node : visited;
        }
        case SyntaxKind.BinaryExpression:
          return mapOperands(node as TS.BinaryExpression, visit);
        default:
          return mapStatements(node, visit, visitList) ?? visitEachChild(node, visit, context);
      }
    },

    // With parentheses of its own, since the compiler later drops those around a type assertion.
    expression(code, original) {
      const built = build(code, original);
      return built.kind === SyntaxKind.ParenthesizedExpression
        ? built
        : factory.createParenthesizedExpression(built);
    },

    longhand(node, rewrite) {
      const { name } = node as TS.ShorthandPropertyAssignment;
      return factory.createPropertyAssignment(name.text, rewrite(mention(name)) as TS.Expression);
    },

    withArguments(node, args) {
      const old = node as TS.CallExpression;
      return factory.updateCallExpression(old, old.expression, old.typeArguments, [
        ...old.arguments,
        builder.list(args),
      ]);
    },

    withBody(node, { keyword, names, handler }) {
      const fn = node as TS.ArrowFunction;
      const result = ts.setSourceMapRange(
        factory.createReturnStatement(fn.body as TS.Expression),
        fn.body,
      );
      const body = factory.createBlock(
        [variables(keyword, names), handler ? guard([result], handler) : result],
        true,
      );
      return factory.updateArrowFunction(
        fn,
        fn.modifiers,
        fn.typeParameters,
        fn.parameters,
        fn.type,
        fn.equalsGreaterThanToken,
        body,
      );
    },

    argumentAt(node, { start, end }) {
      return (node as TS.CallExpression).arguments.find(
        (arg) => arg.pos <= start && end <= arg.end,
      ) as TS.Node;
    },

    unchain(chain, { name }) {
      let object = chain;
      const plain = (link: Link): TS.Expression => {
        if (ts.isNonNullExpression(link)) return plain(link.expression as Link);
        if (link.questionDotToken) object = link.expression;
        const inner = link.questionDotToken
          ? factory.createIdentifier(name)
          : plain(link.expression as Link);
        const copy = ts.isCallExpression(link)
          ? factory.createCallExpression(inner, link.typeArguments, link.arguments)
          : ts.isPropertyAccessExpression(link)
            ? factory.createPropertyAccessExpression(inner, link.name)
            : factory.createElementAccessExpression(inner, link.argumentExpression);
        return ts.setTextRange(copy, link);
      };
      const rest = plain(chain as Link);
      return { object, rest };
    },

    rechain: (helper, object, rest) =>
      call(call(build(helper), [object as TS.Expression]), [rest as TS.Expression], true),
  };
}
