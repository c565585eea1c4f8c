// Answers the planner's questions about types, and finds the compiler's node for one of Babel's.
import type * as TS from 'typescript';
import { countUpTo } from '../../base/source.js';
import type { Checker } from '../../plan/analyze/context.js';
import type { Range } from '../../plan/edits.js';

/** The innermost node that covers the range. */
export function nodeAt(ts: typeof TS, file: TS.SourceFile, { start, end }: Range): TS.Node {
  const covers = (child: TS.Node | undefined): TS.Node | undefined =>
    child && child.pos <= start && end <= child.end ? child : undefined;
  // The list is in order, unless ts-jest has hoisted a mock, which it does in place.
  const coversOne = (list: TS.NodeArray<TS.Node>): TS.Node | undefined =>
    covers(list[countUpTo(list, end - 1, (item) => item.end)]) ?? list.find(covers);
  let node: TS.Node = file;
  for (let inner; (inner = ts.forEachChild<TS.Node>(node, covers, coversOne));) node = inner;
  return node;
}

export function checkerOf(ts: typeof TS, program: TS.Program, file: TS.SourceFile): Checker {
  return {
    isInlined(range) {
      if (!hasConstEnum(program)) return false;
      const member = nodeAt(ts, file, range) as TS.PropertyAccessExpression;
      return program.getTypeChecker().getConstantValue(member) !== undefined;
    },

    isFromPackage(range) {
      const checker = program.getTypeChecker();
      const symbol = checker.getSymbolAtLocation(nodeAt(ts, file, range));
      if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
      const [declaration] = checker.getAliasedSymbol(symbol).declarations ?? [];
      return !!declaration && program.isSourceFileFromExternalLibrary(declaration.getSourceFile());
    },
  };
}

const constEnums = new WeakMap<TS.Program, boolean>();

function hasConstEnum(program: TS.Program): boolean {
  const known =
    constEnums.get(program) ??
    program.getSourceFiles().some(({ text }) => /\bconst\s+enum\b/.test(text));
  constEnums.set(program, known);
  return known;
}
