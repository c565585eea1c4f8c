// TypeScript's nodes, built with the compiler that ts-patch hands over.
import type * as TS from 'typescript';
import type { Code, Handler } from '../plan/edits.js';
import { countUpTo } from '../source.js';
import type { Syntax } from './nodes.js';

type Link =
  | TS.PropertyAccessExpression
  | TS.ElementAccessExpression
  | TS.CallExpression
  | TS.NonNullExpression;

/** `isInlined` tells the members of a `const enum`, which the compiler replaces whole. */
export function typescriptSyntax(
  ts: typeof TS,
  context: TS.TransformationContext,
  file: TS.SourceFile,
  isInlined: (node: TS.PropertyAccessExpression | TS.ElementAccessExpression) => boolean,
): Syntax<TS.Node> {
  const { factory } = context;
  const done = new Map<TS.Node, TS.Node>();
  const identifier = (name: string): TS.Identifier => factory.createIdentifier(name);
  const unmapped = <Kind extends TS.Node>(node: Kind): Kind =>
    ts.setEmitFlags(node, ts.EmitFlags.NoSourceMap | ts.EmitFlags.NoComments);

  /** Only a node that leads back to the source becomes `module_1.name` in CommonJS output. */
  function reference(name: string, end: number): TS.Identifier {
    let node: TS.Node | undefined = file;
    while (node && !ts.isIdentifier(node)) {
      const covers = (child: TS.Node): TS.Node | undefined =>
        child.pos < end && end <= child.end ? child : undefined;
      node = ts.forEachChild<TS.Node>(node, covers, (list) =>
        covers(list[countUpTo(list, end - 1, (item) => item.end)] ?? file.endOfFileToken),
      );
    }
    return unmapped(ts.setOriginalNode(identifier(name), node));
  }

  function arrow(names: string[], body: TS.ConciseBody): TS.Expression {
    const parameters = names.map((name) =>
      factory.createParameterDeclaration(undefined, undefined, name),
    );
    return factory.createArrowFunction(
      undefined,
      undefined,
      parameters,
      undefined,
      undefined,
      body,
    );
  }

  function call(callee: TS.Expression, args: TS.Expression[], optional = false): TS.Expression {
    if (!optional) return factory.createCallExpression(callee, undefined, args);
    return factory.createCallChain(
      callee,
      factory.createToken(ts.SyntaxKind.QuestionDotToken),
      undefined,
      args,
    );
  }

  /** `[\n value \n][0]`. Coverage counts nothing that starts on a line which maps to no source. */
  function onOwnLine(value: TS.Expression): TS.Expression {
    return factory.createElementAccessExpression(
      factory.createArrayLiteralExpression([value], true),
      0,
    );
  }

  function build(code: Code, original?: TS.Node): TS.Expression {
    const inner = (part: Code): TS.Expression => build(part, original);
    switch (code.is) {
      case 'original':
        return original as TS.Expression;
      case 'name':
        return identifier(code.name);
      case 'reference':
        return reference(code.name, code.end);
      case 'string':
        return factory.createStringLiteral(code.text);
      case 'zero':
        return factory.createNumericLiteral(0);
      case 'undefined':
        return factory.createVoidZero();
      case 'not':
        return factory.createLogicalNot(inner(code.operand));
      case 'assign':
        return code.names.reduceRight(
          (right, name) => factory.createAssignment(identifier(name), right),
          inner(code.value),
        );
      case 'increment':
        return factory.createPostfixIncrement(identifier(code.name));
      case 'sequence':
        return factory.createParenthesizedExpression(
          code.items.map(inner).reduce((left, right) => factory.createComma(left, right)),
        );
      case 'member':
        return factory.createPropertyAccessExpression(inner(code.object), code.name);
      case 'call':
        return call(inner(code.callee), code.args.map(inner), code.optional);
      case 'frame': {
        const body = factory.createBlock(
          [factory.createReturnStatement(onOwnLine(inner(code.body)))],
          true,
        );
        return call(onOwnLine(arrow(code.names, body)), []);
      }
      case 'throw': {
        const error = factory.createNewExpression(identifier('Error'), undefined, [
          factory.createStringLiteral(code.text),
        ]);
        return call(arrow([], factory.createBlock([factory.createThrowStatement(error)])), []);
      }
    }
  }

  function variables(names: string[], value?: TS.Expression): TS.Statement {
    return factory.createVariableStatement(
      undefined,
      names.map((name) => factory.createVariableDeclaration(name, undefined, undefined, value)),
    );
  }

  /** On lines of their own that map to no source, so that coverage does not count them. */
  function guard(statements: TS.Node[], { error, thrown }: Handler): TS.Statement {
    const rethrow = ts.setEmitFlags(
      factory.createThrowStatement(build(thrown)),
      ts.EmitFlags.NoNestedSourceMaps,
    );
    const handler = factory.createCatchClause(error, factory.createBlock([rethrow], true));
    return factory.createTryStatement(
      factory.createBlock(statements as TS.Statement[], true),
      handler,
      undefined,
    );
  }

  return {
    guard,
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
      if (ts.isShorthandPropertyAssignment(node)) return 'shorthand';
      return ts.isStatement(node) ? 'statement' : ts.isExpression(node) ? 'expression' : 'other';
    },

    mapChildren(node, visit, visitList) {
      const list = (statements: TS.NodeArray<TS.Statement>): TS.NodeArray<TS.Statement> =>
        ts.setTextRange(
          factory.createNodeArray(visitList(statements) as TS.Statement[]),
          statements,
        );
      if (ts.isSourceFile(node)) return factory.updateSourceFile(node, list(node.statements));
      if (ts.isBlock(node)) return factory.updateBlock(node, list(node.statements));
      if (ts.isModuleBlock(node)) return factory.updateModuleBlock(node, list(node.statements));
      if (ts.isDefaultClause(node)) return factory.updateDefaultClause(node, list(node.statements));
      if (ts.isCaseClause(node))
        return factory.updateCaseClause(
          node,
          visit(node.expression) as TS.Expression,
          list(node.statements),
        );
      // A long chain of operators is visited from its far end, so that the stack does not grow with it.
      const chain: TS.Node[] = [];
      for (
        let link = node;
        ts.isBinaryExpression(link) && ts.isBinaryExpression(link.left) && !done.has(link.left);
        link = link.left
      )
        chain.push(link.left);
      for (const link of chain.reverse()) done.set(link, visit(link));
      const visited = ts.visitEachChild(node, (child) => done.get(child) ?? visit(child), context);
      const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
      return visited !== node && isAccess && isInlined(node) ? node : visited;
    },

    // With parentheses of its own, since the compiler later drops those around a type assertion.
    expression(code, original) {
      const built = build(code, original);
      return ts.isParenthesizedExpression(built)
        ? built
        : factory.createParenthesizedExpression(built);
    },

    longhand(node, rewrite) {
      const { name } = node as TS.ShorthandPropertyAssignment;
      return factory.createPropertyAssignment(
        name.text,
        rewrite(reference(name.text, name.end)) as TS.Expression,
      );
    },

    statement(statement) {
      switch (statement.is) {
        case 'empty':
          return factory.createEmptyStatement();
        case 'var':
          return variables(statement.names);
        case 'run':
          return factory.createExpressionStatement(build(statement.code));
        case 'require':
          return variables(
            [statement.name],
            call(identifier('require'), [factory.createStringLiteral(statement.from)]),
          );
        case 'import': {
          const clause = factory.createImportClause(
            false,
            undefined,
            factory.createNamespaceImport(identifier(statement.name)),
          );
          return factory.createImportDeclaration(
            undefined,
            clause,
            factory.createStringLiteral(statement.from),
          );
        }
      }
    },

    withArguments(node, args) {
      const old = node as TS.CallExpression;
      return factory.updateCallExpression(old, old.expression, old.typeArguments, [
        ...old.arguments,
        ...args.map((arg) => build(arg)),
      ]);
    },

    withBody(node, { names, handler }) {
      const fn = node as TS.ArrowFunction;
      const result = ts.setSourceMapRange(
        factory.createReturnStatement(fn.body as TS.Expression),
        fn.body,
      );
      const body = factory.createBlock(
        [variables(names), handler ? guard([result], handler) : result],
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
        const inner = link.questionDotToken ? identifier(name) : plain(link.expression as Link);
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
