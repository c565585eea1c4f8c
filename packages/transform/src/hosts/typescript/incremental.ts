// An incremental build emits a file again only when its version, a hash of its text, has changed. It
// knows nothing of plugins, and where there is nothing to emit, ts-patch does not even load ours. Only
// a program transformer runs early enough, and that takes an entry of its own in tsconfig.json.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import type * as TS from 'typescript';
import { ownVersion } from '../../base/cache-key.js';

const ENTRY =
  '{ "transform": "checkmust/typescript", "import": "incremental", "transformProgram": true }';

export const UNKEYED =
  'An incremental build keeps its old output when checkmust or its options change. ' +
  `Add ${ENTRY} to "plugins" in tsconfig.json.`;

function pluginsOf(program: TS.Program): { import?: unknown; transformProgram?: unknown }[] {
  const { plugins } = program.getCompilerOptions();
  return Array.isArray(plugins) ? (plugins as object[]) : [];
}

export function isUnkeyed(program: TS.Program): boolean {
  const { incremental, composite } = program.getCompilerOptions();
  return (
    !!(incremental || composite) &&
    !pluginsOf(program).some((entry) => entry.import === 'incremental' && entry.transformProgram)
  );
}

export function keyVersions(program: TS.Program): void {
  const key = createHash('sha256')
    .update(JSON.stringify([ownVersion(), pluginsOf(program)]))
    .digest('hex');
  const suffix = `-checkmust-${key.slice(0, 16)}`;
  // `version` is no public API. A watching build hands over the same files again.
  for (const file of program.getSourceFiles() as (TS.SourceFile & { version?: string })[]) {
    if (file.isDeclarationFile || file.version === undefined) continue;
    file.version = file.version.replace(/-checkmust-\w+$/, '') + suffix;
  }
}

/**
 * Without declarations, `--build` overlooks the errors of an emit in its record of the last build,
 * and would find the project up to date. Without that record it builds, and fails, again.
 */
export function forgetBuild(ts: typeof TS, options: TS.CompilerOptions): void {
  const record = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (!record || options.declaration || options.composite || forgotten.has(record)) return;
  const forget = (): void => {
    rmSync(record, { force: true });
    forgotten.delete(record);
    process.off('exit', forget);
  };
  forgotten.add(record);
  // The record is written after this emit. Then the compiler exits at once, or goes on watching.
  process.on('exit', forget);
  setImmediate(forget);
}

const forgotten = new Set<string>();
