// TypeScript's nodes, built with the compiler that ts-patch hands over.
import type * as TS from 'typescript';
import { type Code, type Handler, isBookkeeping } from '../plan/edits.js';
import { countUpTo } from '../source.js';
import type { Syntax } from './nodes.js';
import { print, SharedPrinter } from './print.js';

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
  const { NoSourceMap, NoComments, NoSubstitution } = ts.EmitFlags;
  const VERBATIM = NoSourceMap | NoComments | NoSubstitution;
  const done = new Map<TS.Node, TS.Node>();
  const printer = new SharedPrinter();
  const identifier = (name: string): TS.Identifier => factory.createIdentifier(name);
  const unmapped = <Kind extends TS.Node>(node: Kind): Kind =>
    ts.setEmitFlags(node, NoSourceMap | NoComments);

  const texts = new Map<string, TS.Identifier>();

  /**
   * The compiler prints an identifier's text as it is. Lists of temporaries are most of what a plan
   * adds, and no transformer has a use for their nodes, since the checker has never seen them.
   */
  function verbatim(text: string): TS.Identifier {
    let node = texts.get(text);
    if (!node) texts.set(text, (node = ts.setEmitFlags(identifier(text), VERBATIM)));
    return node;
  }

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
    // Nearly every edit stores a value.
    if (code.is === 'assign' && code.value.is === 'original' && code.names.length === 1)
      return factory.createAssignment(verbatim(code.names[0] as string), original as TS.Expression);
    const inner = (part: Code): TS.Expression => build(part, original);
    const item = (part: Code): TS.Expression =>
      isBookkeeping(part) ? identifier(print(part, true)) : inner(part);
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
          code.items.map(item).reduce((left, right) => factory.createComma(left, right)),
        );
      case 'member':
        return factory.createPropertyAccessExpression(inner(code.object), code.name);
      case 'call':
        return call(inner(code.callee), code.args.map(item), code.optional);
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
  function guard(statements: TS.Node[], { callee, slots }: Handler): TS.Statement {
    // Lowering a generator renames the caught variable, but not the uses of one that we only spell.
    const caught = factory.createTempVariable(undefined);
    const args = [caught, verbatim(printer.list(slots))];
    const rethrow = ts.setEmitFlags(
      factory.createThrowStatement(call(build(callee), args)),
      ts.EmitFlags.NoNestedSourceMaps,
    );
    const handler = factory.createCatchClause(
      factory.createVariableDeclaration(caught),
      factory.createBlock([rethrow], true),
    );
    return factory.createTryStatement(
      factory.createBlock(statements as TS.Statement[], true),
      handler,
      undefined,
    );
  }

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
        verbatim(printer.list(args)),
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
