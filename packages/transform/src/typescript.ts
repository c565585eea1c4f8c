import { createRequire } from 'node:module';
import type * as TS from 'typescript';
import { ANYTHING } from '../../runtime/src/base/options.js';
import { printWarning, SourceError } from './diagnostics.js';
import { type Reporter, transformer } from './hosts/typescript/transformer.js';
import { type Options, resolveOptions } from './options.js';

/** Keys of the plugin's entry in tsconfig.json that are ts-patch's own. */
const TS_PATCH_KEYS = [
  'name',
  'transform',
  'import',
  'tsConfig',
  'type',
  'after',
  'afterDeclarations',
  'transformProgram',
  'isEsm',
  'resolvePathAliases',
];
const TS_PATCH_RULES = Object.fromEntries(TS_PATCH_KEYS.map((key) => [key, ANYTHING]));

/** Outside the range that TypeScript uses. */
const DIAGNOSTIC_CODE = 91_000;

const throwErrors: Reporter = (fault, _file, severity) => {
  if (severity === 'error') throw new SourceError(fault);
  printWarning(fault);
};

/**
 * The ts-patch plugin. It also serves wherever TypeScript takes a `before` transformer.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "transform": "checkmust/typescript" }] } }
 */
export default function checkmust(
  program?: TS.Program,
  options?: Options,
  extras?: { ts?: typeof TS; addDiagnostic?: (diagnostic: TS.Diagnostic) => unknown },
): TS.TransformerFactory<TS.SourceFile> {
  const resolved = resolveOptions(options, TS_PATCH_RULES);
  const ts = extras?.ts ?? (createRequire(import.meta.url)('typescript') as typeof TS);
  const { addDiagnostic } = extras ?? {};
  if (!addDiagnostic) return transformer(ts, program, resolved, throwErrors);
  return transformer(ts, program, resolved, (fault, file, severity) => {
    const start = file.getPositionOfLineAndCharacter(fault.line - 1, 0) + fault.column - 1;
    const category = ts.DiagnosticCategory[severity === 'error' ? 'Error' : 'Warning'];
    const diagnostic = {
      category,
      code: DIAGNOSTIC_CODE,
      file,
      start,
      length: 1,
      messageText: `checkmust: ${fault.message}`,
    };
    if (severity === 'error') return void addDiagnostic(diagnostic);
    // tsc fails on every diagnostic that it is handed, so a warning only joins its output.
    ts.sys.write(
      ts.formatDiagnostic(diagnostic, {
        getCanonicalFileName: (name) => name,
        getCurrentDirectory: () => ts.sys.getCurrentDirectory(),
        getNewLine: () => ts.sys.newLine,
      }),
    );
  });
}

/** With `version` and `factory`, what ts-jest asks of an entry in `astTransformers`. */
export const name = 'checkmust';

/** ts-jest keeps compiled files until this changes. */
export const version = 2;

/**
 * The transformer for ts-jest.
 *
 * @example
 * transform: { '\\.ts$': ['ts-jest', { astTransformers: { before: ['checkmust/typescript'] } }] }
 */
export function factory(
  compiler: {
    configSet: { compilerModule: typeof TS; rootDir: string };
    program?: TS.Program | undefined;
  },
  options?: Options,
): TS.TransformerFactory<TS.SourceFile> {
  const { compilerModule: ts, rootDir: root } = compiler.configSet;
  return checkmust(compiler.program, { root, ...options }, { ts });
}
