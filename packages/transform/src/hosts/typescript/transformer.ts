import type * as TS from 'typescript';
import { printWarning, SourceError } from '../../base/diagnostics.js';
import type { ResolvedOptions, Warning } from '../../base/options.js';
import { parse, TOO_DEEP } from '../../base/parse.js';
import { isChosen } from '../../plan/chosen-files.js';
import { plan } from '../../plan/plan.js';
import { Source } from '../../base/source.js';
import { applyToNodes } from '../../emit/nodes.js';
import { type Access, typescriptSyntax } from './syntax.js';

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

    // The planner leaves imports with a capital whole. Only for another one is the checker needed.
    const isInlined = (access: Access): boolean => {
      if (!program || !hasConstEnum(program) || program.getSourceFile(file.fileName) !== file)
        return false;
      const original = ts.getOriginalNode(access) as typeof access;
      return !!original.parent && program.getTypeChecker().getConstantValue(original) !== undefined;
    };

    const esm = emitsModules(ts, context.getCompilerOptions());
    const script = !esm && !ts.isExternalModule(file);
    try {
      const parsed = parseLike(file, source, report);
      for (const whole = new Set<number>(); parsed;) {
        const { edits, warnings } = plan(parsed, source, options, { whole, esm, script });
        const { root, missed } = applyToNodes(
          current,
          edits,
          typescriptSyntax(ts, context, file, isInlined),
        );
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

function emitsModules(ts: typeof TS, { module, target }: TS.CompilerOptions): boolean {
  if (module === undefined) return (target ?? 0) >= ts.ScriptTarget.ES2015;
  return module >= ts.ModuleKind.ES2015 && module <= ts.ModuleKind.ESNext;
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

const constEnums = new WeakMap<TS.Program, boolean>();

function hasConstEnum(program: TS.Program): boolean {
  const known =
    constEnums.get(program) ??
    program.getSourceFiles().some(({ text }) => /\bconst\s+enum\b/.test(text));
  constEnums.set(program, known);
  return known;
}
