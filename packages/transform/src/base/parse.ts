import { parse as babelParse, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { SourceError } from './diagnostics.js';
import type { Source } from './source.js';

/** Errors for what TypeScript allows, and that do not affect a plan. */
const TOLERATED = new Set([
  // Declarations merge.
  'VarRedeclaration',
  'DuplicateExport',
  'DuplicateDefaultExport',
  // One file may have these and `export @d class`, which Babel keeps to different kinds of decorators.
  'UnsupportedParameterDecorator',
]);

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

/** Nesting beyond what the parser's stack holds, which engines may still run. */
export const TOO_DEEP =
  'This file nests too deeply to be parsed, so its checks get no diagrams. Split its longest expression.';

interface Reading {
  /** What to parse in place of the source's own text, with the same offsets. */
  code?: string;
  /** Its extension names the dialect. */
  filename?: string;
  /** The host has parsed the file, so any error that the parser can recover from is not ours to raise. */
  trusted?: boolean;
}

/** Returns `undefined` for a file that is too deep. */
export function parse(
  source: Source,
  { code = source.text, filename = source.file, trusted }: Reading = {},
): Program | undefined {
  let furthest = { pos: -1, message: '' };
  for (const options of guesses(filename, code)) {
    try {
      const { program, errors } = withoutStacks(() =>
        babelParse(code.replace(/^\uFEFF#!/, ' //'), options),
      );
      const error = errors?.find(({ reasonCode }) => !trusted && !TOLERATED.has(reasonCode));
      if (!error) return program;
      throw error as Error;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      const fault = error as typeof furthest;
      if (typeof fault.pos !== 'number') throw error;
      if (fault.pos > furthest.pos) furthest = fault;
    }
  }
  const reason = furthest.message.replace(/\.? \(\d+:\d+\)$/, '');
  throw new SourceError(source.warning(furthest.pos, `This file does not parse: ${reason}.`));
}

/** In TypeScript, each `a < b` is first tried as type arguments, and the stack of that error is costly. */
function withoutStacks<Result>(fn: () => Result): Result {
  const { stackTraceLimit } = Error;
  // Not an assignment, which throws where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return fn();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** Neither its name nor its text says for sure whether a file is a module, is Flow, or has which decorators. */
function* guesses(filename: string, code: string): Generator<ParserOptions> {
  for (const sourceType of filename.endsWith('.cjs')
    ? (['script', 'module'] as const)
    : (['module', 'script'] as const)) {
    for (const dialect of dialectsOf(filename, code)) {
      for (const decorators of ['decorators-legacy', 'decorators'] as const) {
        yield {
          sourceType,
          plugins: [...dialect, decorators, ...PROPOSALS],
          attachComment: false,
          errorRecovery: true,
          allowReturnOutsideFunction: true,
          allowNewTargetOutsideFunction: true,
          allowUndeclaredExports: true,
        };
      }
    }
  }
}

/** The likeliest first. Each plugin slows the parser, so one is put off unless the text hints at it. */
function dialectsOf(filename: string, code: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(filename)) return [['typescript']];
  if (filename.endsWith('.tsx')) return [['typescript', 'jsx']];
  if (code.includes('@flow')) return [['flow', 'jsx'], ['jsx']];
  return [...(/<\/|\/>/.test(code) ? [] : [[]]), ['jsx'], ['flow', 'jsx']];
}
