// Builds TypeScript's nodes, with the compiler that ts-patch hands over.
import type * as TS from 'typescript';
import {
  type Code,
  type Handler,
  isBookkeeping,
  type Keyword,
  type Range,
  type Statement,
} from '../../plan/edits.js';
import { nodeAt } from './checker.js';
import { print, SharedPrinter } from '../../emit/print.js';

interface Builder {
  build: (code: Code, original?: TS.Node) => TS.Expression;
  /** One node that prints as all of them. They must name nothing of the user's. */
  list: (items: Code[]) => TS.Expression;
  /** A second mention of one of the source's identifiers. */
  mention: (original: TS.Identifier) => TS.Identifier;
  call: (callee: TS.Expression, args: TS.Expression[], optional?: boolean) => TS.Expression;
  variables: (keyword: Keyword, names: string[]) => TS.Statement;
  statement: (statement: Statement | { is: 'empty' }) => TS.Statement;
  guard: (statements: TS.Node[], handler: Handler) => TS.Statement;
}

export function typescriptBuilder(
  ts: typeof TS,
  factory: TS.NodeFactory,
  file: TS.SourceFile,
): Builder {
  const { NoSourceMap, NoComments, NoSubstitution } = ts.EmitFlags;
  const VERBATIM = NoSourceMap | NoComments | NoSubstitution;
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

  const list = (items: Code[]): TS.Expression => verbatim(printer.list(items));

  /** Only a node that leads back to the source becomes `module_1.name` in CommonJS output. */
  const mention = (original: TS.Identifier): TS.Identifier =>
    unmapped(ts.setOriginalNode(identifier(original.text), original));

  /** Where Babel's range includes a type or decorators, it is that of the declaration around the name. */
  function identifierAt(range: Range): TS.Identifier {
    const node = nodeAt(ts, file, range);
    return (ts.isIdentifier(node) ? node : (node as TS.NamedDeclaration).name) as TS.Identifier;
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
    const item = (part: Code): TS.Expression =>
      isBookkeeping(part) ? identifier(print(part, true)) : inner(part);
    switch (code.is) {
      case 'original':
        return original as TS.Expression;
      case 'name':
        return identifier(code.name);
      case 'reference':
        return mention(identifierAt(code));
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
          (right, name) => factory.createAssignment(verbatim(name), right),
          inner(code.value),
        );
      case 'increment':
        return factory.createPostfixIncrement(identifier(code.name));
      case 'sequence':
        return factory.createParenthesizedExpression(
          code.items.map(item).reduce((left, right) => factory.createComma(left, right)),
        );
      case 'pick':
        return factory.createElementAccessExpression(
          factory.createArrayLiteralExpression(code.items.map(item)),
          code.index,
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

  function variables(keyword: Keyword, names: string[], value?: TS.Expression): TS.Statement {
    return factory.createVariableStatement(
      undefined,
      factory.createVariableDeclarationList(
        names.map((name) => factory.createVariableDeclaration(name, undefined, undefined, value)),
        keyword === 'let' ? ts.NodeFlags.Let : ts.NodeFlags.None,
      ),
    );
  }

  /** On lines of their own that map to no source, so that coverage does not count them. */
  function guard(statements: TS.Node[], { callee, slots }: Handler): TS.Statement {
    // Lowering a generator renames the caught variable, but not the uses of one that we only spell.
    const caught = factory.createTempVariable(undefined);
    const args = [caught, list(slots)];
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

  function statement(statement: Statement | { is: 'empty' }): TS.Statement {
    switch (statement.is) {
      case 'empty':
        return factory.createEmptyStatement();
      case 'declare':
        return variables(statement.keyword, statement.names);
      case 'run':
        return factory.createExpressionStatement(build(statement.code));
      case 'require':
        return variables(
          'var',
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
  }

  return { build, list, mention, call, variables, statement, guard };
}
