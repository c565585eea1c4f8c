import type * as TS from 'typescript';
import { printWarning, SourceError } from '../../base/diagnostics.js';
import type { ResolvedOptions, Warning } from '../../base/options.js';
import { parse, TOO_DEEP } from '../../base/parse.js';
import { isChosen } from '../../plan/chosen-files.js';
import { plan } from '../../plan/plan.js';
import { Source } from '../../base/source.js';
import { applyToNodes } from '../../emit/nodes.js';
import { checkerOf } from './checker.js';
import { typescriptSyntax } from './syntax.js';

export type Reporter = (fault: Warning, file: TS.SourceFile, severity: 'warning' | 'error') => void;

export const throwErrors: Reporter = (fault, _file, severity) => {
  if (severity === 'error') throw new SourceError(fault);
  printWarning(fault);
};

/** On the context and under a shared symbol, since each of our entries has its own copy of this file. */
const REWRITTEN = Symbol.for('checkmust.rewritten');

/** A plan is made from the file's text, so a second transformer of ours would apply it again. */
function isFirstVisit(context: object, file: TS.SourceFile): boolean {
  const files = ((context as { [REWRITTEN]?: Set<TS.SourceFile> })[REWRITTEN] ??= new Set());
  return !files.has(file) && !!files.add(file);
}

export function transformer(
  ts: typeof TS,
  program: TS.Program | undefined,
  options: ResolvedOptions,
  report: Reporter,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (current) => {
    // Another transformer may have run, so the plan is made from the text and matched by offsets.
    const file = ts.getOriginalNode(current, ts.isSourceFile) ?? current;
    const source = new Source(file.text, file.fileName, options.root);
    if (
      file.isDeclarationFile ||
      !/\.[cm]?[jt]sx?$/.test(file.fileName) ||
      !isChosen(source, options) ||
      !isFirstVisit(context, file)
    )
      return current;

    const hasTypes = program?.getSourceFile(file.fileName) === file;
    const checker = hasTypes ? checkerOf(ts, program, file) : undefined;
    const format = formatOf(ts, context.getCompilerOptions(), file);
    const esm = format === 'esm';
    const script = format === 'commonjs' || (!esm && !ts.isExternalModule(file));
    try {
      const parsed = parseLike(file, source, report);
      for (const whole = new Set<number>(); parsed;) {
        const { edits, warnings } = plan(parsed, source, options, { checker, whole, esm, script });
        const { root, missed } = applyToNodes(current, edits, typescriptSyntax(ts, context, file));
        // Where an earlier transformer replaced a node that a call depends on, plan that call without it.
        const before = whole.size;
        for (const edit of missed) for (const start of edit.neededBy ?? []) whole.add(start);
        if (whole.size > before) continue;
        for (const warning of warnings) report(warning, file, 'warning');
        return edits.length > 0 ? (root as TS.SourceFile) : current;
      }
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      report(error.fault, file, 'error');
    }
    return current;
  };
}

/** `undefined` where the options leave it open, or name another system of modules. */
function formatOf(
  ts: typeof TS,
  { module, target = 0 }: TS.CompilerOptions,
  { impliedNodeFormat, fileName }: TS.SourceFile,
): 'esm' | 'commonjs' | undefined {
  const { CommonJS, ES2015, ESNext, Node16, NodeNext } = ts.ModuleKind;
  let kind = module ?? (target >= ts.ScriptTarget.ES2015 ? ES2015 : CommonJS);
  if (kind >= Node16 && kind <= NodeNext) kind = impliedNodeFormat ?? kind;
  if (kind >= ES2015 && kind <= ESNext) return 'esm';
  // Only newer compilers keep such a file an ES module. An import serves in both cases.
  const mayBeModule = impliedNodeFormat === ESNext || /\.m[jt]s$/.test(fileName);
  return kind === CommonJS && !mayBeModule ? 'commonjs' : undefined;
}

/** Syntax that is newer than our parser must not stop a build that the compiler accepts. */
function parseLike(
  file: TS.SourceFile,
  source: Source,
  report: Reporter,
): ReturnType<typeof parse> {
  const trusted = (file as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length === 0;
  let warning = source.warning(0, TOO_DEEP);
  try {
    const parsed = parse(source, { trusted });
    if (parsed) return parsed;
  } catch (error) {
    if (!trusted || !(error instanceof SourceError)) throw error;
    warning = {
      ...error.fault,
      message: 'This syntax is unknown here, so the checks in this file get no diagrams.',
    };
  }
  report(warning, file, 'warning');
  return undefined;
}
