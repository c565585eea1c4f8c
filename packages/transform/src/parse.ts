import { parse as babelParse, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { SourceError } from './diagnostics.js';
import type { Source } from './source.js';

/** Scope errors that TypeScript's declaration merging makes legal, and that do not affect a plan. */
const TOLERATED = new Set(['VarRedeclaration', 'DuplicateExport', 'DuplicateDefaultExport']);

/** Nesting beyond what the parser's stack holds, which engines may still run. */
export const TOO_DEEP =
  'This file nests too deeply to be parsed, so its checks get no diagrams. Split its longest expression.';

/**
 * Parses `text` in the dialect that the extension names. Returns `undefined` when it is too deep.
 * Neither the extension nor the text says for sure whether it is a module, or which decorators it uses.
 */
export function parse(
  source: Source,
  text = source.text,
  filename = source.file,
): Program | undefined {
  const dialect: ParserPlugin[] = /\.[cm]?ts$/.test(filename)
    ? ['typescript']
    : [filename.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'];
  const code = text.replace(/^\uFEFF#!/, ' //');
  let furthest = { pos: -1, message: '' };
  for (const sourceType of ['module', 'script'] as const) {
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        const { program, errors } = babelParse(code, {
          sourceType,
          plugins: [...dialect, decorators, ...PROPOSALS],
          attachComment: false,
          errorRecovery: true,
          allowReturnOutsideFunction: true,
          allowNewTargetOutsideFunction: true,
          allowUndeclaredExports: true,
        });
        const error = errors?.find(({ reasonCode }) => !TOLERATED.has(reasonCode));
        if (!error) return program;
        throw error as Error;
      } catch (error) {
        if (error instanceof RangeError) return undefined;
        const fault = error as typeof furthest;
        if (typeof fault.pos !== 'number') throw error;
        if (fault.pos > furthest.pos) furthest = fault;
      }
    }
  }
  const reason = furthest.message.replace(/\.? \(\d+:\d+\)$/, '');
  throw new SourceError(source.warning(furthest.pos, `This file does not parse: ${reason}.`));
}

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
];
