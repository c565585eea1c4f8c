import { ownManifest } from './base/cache-key.js';
import { describe, SourceError } from './base/diagnostics.js';
import { entryWarnings } from './base/option-entries.js';
import { checksDifferOnDisk } from './hosts/bundlers/precompiled.js';
import { fileToRewrite } from './hosts/files.js';
import { rewrite } from './emit/text/rewrite.js';
import { resolveOptions } from './base/options.js';
import { mayImport } from './plan/analyze/modules.js';

type Cache = boolean | { type?: string } | undefined;

/** The parts of a loader's context that are used here. Turbopack has all but the compiler. */
interface Context {
  resourcePath: string;
  resourceQuery?: string;
  rootContext: string;
  _compiler?: { options?: { cache?: Cache; experiments?: { cache?: Cache } } };
  getOptions(): unknown;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: unknown): void;
}

const NOT_FIRST =
  'Another loader changed this file before checkmust/loader saw it, so reports will show the ' +
  'wrong text or line. Loaders run from last to first: list checkmust/loader last.';

/**
 * A webpack-style loader, for Turbopack and Rspack. It leaves types and JSX as they are, and must be
 * the first to see a file.
 *
 * @example
 * // next.config.js
 * turbopack: { rules: { '*.{js,jsx,ts,tsx}': { loaders: ['checkmust/loader'] } } }
 */
export default function checkmust(this: unknown, text: string, map?: unknown): void {
  const context = this as Context;
  try {
    const result = rewriteResource(text, context);
    // Lines do not move, so an earlier loader's map is still the better one.
    context.callback(null, result?.code ?? text, map ?? result?.map);
  } catch (error) {
    context.callback(error instanceof SourceError ? withoutStack(error.message) : (error as Error));
  }
}

function rewriteResource(text: string, context: Context): ReturnType<typeof rewrite> {
  const given = resolveOptions(context.getOptions());
  const options = { ...given, root: given.root ?? context.rootContext };
  const warn = (message: string): void => context.emitWarning(withoutStack(message));
  for (const warning of entryWarnings(options)) warn(`checkmust: ${warning}`);
  const file = fileToRewrite(context.resourcePath + (context.resourceQuery ?? ''));
  if (!file || !mayImport(text, options)) return null;

  context.addDependency(ownManifest().path);
  if (keepsModulesOnDisk(context)) context.cacheable(false);
  const result = rewrite(text, file, options, (fault) => warn(`checkmust: ${describe(fault)}`));
  if (result && options.mode !== 'strip' && checksDifferOnDisk(file, text, result.code))
    warn(NOT_FIRST);
  return result;
}

/** Those caches know a loader's options by their place in the rules. Turbopack's knows their value. */
function keepsModulesOnDisk({ _compiler: compiler }: Context): boolean {
  return [compiler?.options?.cache, compiler?.options?.experiments?.cache].some(
    (cache) => typeof cache === 'object' && /^(filesystem|persistent)$/.test(cache.type ?? ''),
  );
}

/** A bundler prints the stack, and ours says nothing about a fault in the user's file. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
