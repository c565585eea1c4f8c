// Reads TypeScript's nodes, and makes changed copies of them.
import type * as TS from 'typescript';
import type { Syntax } from '../../emit/nodes.js';
import { COVERAGE_HINT } from '../../plan/capture/frames.js';
import { typescriptBuilder } from './build.js';

type Link =
  | TS.PropertyAccessExpression
  | TS.ElementAccessExpression
  | TS.CallExpression
  | TS.NonNullExpression;
type Visit = (node: TS.Node) => TS.Node;
type VisitList = (statements: readonly TS.Node[]) => TS.Node[];

const SHORT_CHAIN = 8;

export function typescriptSyntax(
  ts: typeof TS,
  context: TS.TransformationContext,
  file: TS.SourceFile,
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

  /**
   * A block that gains a statement is printed on several lines, or coverage would count that statement
   * as the user's. One with a hint keeps its form, since the compiler would drop a hint after its brace.
   */
  function withStatements(block: TS.Block, statements: TS.NodeArray<TS.Statement>): TS.Block {
    const gains = statements.some((one) => one.pos < 0 && !block.statements.includes(one));
    if (!gains || COVERAGE_HINT.test(file.text.slice(block.pos, block.end)))
      return factory.updateBlock(block, statements);
    return ts.setOriginalNode(ts.setTextRange(factory.createBlock(statements, true), block), block);
  }

  /** `undefined` for a node with no list of statements. */
  function mapStatements(node: TS.Node, visit: Visit, visitList: VisitList): TS.Node | undefined {
    if (!('statements' in node)) return undefined;
    const list = (statements: TS.NodeArray<TS.Statement>): TS.NodeArray<TS.Statement> =>
      ts.setTextRange(factory.createNodeArray(visitList(statements) as TS.Statement[]), statements);
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, list(node.statements));
    if (ts.isBlock(node)) return withStatements(node, list(node.statements));
    if (ts.isModuleBlock(node)) return factory.updateModuleBlock(node, list(node.statements));
    if (ts.isDefaultClause(node)) return factory.updateDefaultClause(node, list(node.statements));
    if (!ts.isCaseClause(node)) return undefined;
    const test = visit(node.expression) as TS.Expression;
    return factory.updateCaseClause(node, test, list(node.statements));
  }

  return {
    guard,
    statement,
    prepend(node, { statements, docblock }) {
      const { statements: own } = node as TS.SourceFile;
      const added = statements.map(statement);
      if (docblock && added[0])
        ts.addSyntheticLeadingComment(added[0], SyntaxKind.MultiLineCommentTrivia, docblock, true);
      const isDirective = (one: TS.Node): boolean =>
        ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression);
      const at = Math.max(
        0,
        own.findIndex((one) => !isDirective(one)),
      );
      const all = factory.createNodeArray([...own.slice(0, at), ...added, ...own.slice(at)]);
      return factory.updateSourceFile(node as TS.SourceFile, ts.setTextRange(all, own));
    },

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
