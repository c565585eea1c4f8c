import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type * as TS from 'typescript';
import { ANYTHING } from '../../runtime/src/base/options.js';
import { ownVersion } from './base/cache-key.js';
import { printWarning } from './base/diagnostics.js';
import { entryWarnings } from './base/option-entries.js';
import { forgetBuild, isUnkeyed, keyVersions, UNKEYED } from './hosts/typescript/incremental.js';
import { throwErrors, transformer } from './hosts/typescript/transformer.js';
import { type Options, resolveOptions } from './base/options.js';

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

/** ts-patch calls the plugin anew for each file. */
let warnedOfStaleOutput = false;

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
  entryWarnings(resolved).forEach((warning) => printWarning(warning));
  if (!addDiagnostic) return transformer(ts, program, resolved, throwErrors);
  if (program && !warnedOfStaleOutput && isUnkeyed(program)) {
    warnedOfStaleOutput = true;
    printWarning(UNKEYED);
  }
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
    if (severity === 'error') {
      if (program) forgetBuild(ts, program.getCompilerOptions());
      return void addDiagnostic(diagnostic);
    }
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

/**
 * A second ts-patch plugin, for `incremental` and `composite` projects. It makes a build emit again
 * when checkmust or its options have changed.
 *
 * @example
 * // tsconfig.json, in "plugins"
 * { "transform": "checkmust/typescript", "import": "incremental", "transformProgram": true }
 */
export function incremental(program: TS.Program): TS.Program {
  keyVersions(program);
  return program;
}

/** With `version` and `factory`, what ts-jest asks of an entry in `astTransformers`. */
export const name = 'checkmust';

/** ts-jest keeps compiled files until this changes. It asks for a number, so this is a hash. */
export const version: number = createHash('sha256').update(ownVersion()).digest().readUInt32BE();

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
