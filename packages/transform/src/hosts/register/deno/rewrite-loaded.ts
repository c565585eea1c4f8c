// Deno gives a hook TypeScript already compiled, and does not compile what the hook returns. So we
// take the source from its map, rewrite that, and compile it again with `stripTypeScriptTypes`, which
// is the same compiler without the project's options. Where that would give other code than Deno's,
// as for JSX and decorators, we rewrite Deno's code, and reports quote a check as Deno printed it.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { printWarning } from '../../../base/diagnostics.js';
import type { ResolvedOptions } from '../../../base/options.js';
import { Source } from '../../../base/source.js';
import {
  chainMaps,
  splitInlineMap,
  type TransformResult,
  withInlineMap,
} from '../../../emit/source-map.js';
import { rewrite } from '../../../emit/text/rewrite.js';
import { isChosen } from '../../../plan/chosen-files.js';

interface Stripper {
  stripTypeScriptTypes(code: string, options: { mode: 'transform'; sourceMap: true }): string;
}

/** The text to run in place of `loaded`, if there is anything to rewrite. */
export function rewriteLoaded(
  loaded: string,
  path: string,
  options: ResolvedOptions,
): string | undefined {
  if (!isChosen(new Source(loaded, path, options.root), options)) return undefined;
  const byDeno = splitCompiled(loaded, path);
  const result = byDeno ? rewriteCompiled(byDeno, path, options) : rewrite(loaded, path, options);
  if (!result) return undefined;
  return withInlineMap({ ...result, map: { ...result.map, sources: [pathToFileURL(path).href] } });
}

/** Whether Deno has compiled this text and, as far as can be told, no other hook has changed it since. */
export function isDenosOutput(loaded: string, path: string): boolean {
  const byDeno = splitCompiled(loaded, path);
  const source = byDeno?.map.sourcesContent?.[0];
  if (source === undefined) return false;
  const followsProjectOptions = path.endsWith('x') || DECORATOR.test(source);
  return followsProjectOptions || compile(source)?.code === byDeno?.code;
}

const DECORATOR = /^\s*(export\s+)?@[\w(]/m;

/** A map at the end of JavaScript is the file's own. */
function splitCompiled(loaded: string, path: string): TransformResult | undefined {
  return /\.[cm]?js$/.test(path) ? undefined : splitInlineMap(loaded);
}

function rewriteCompiled(
  byDeno: TransformResult,
  path: string,
  options: ResolvedOptions,
): TransformResult | null {
  const source = byDeno.map.sourcesContent?.[0];
  if (source === undefined || compile(source)?.code !== byDeno.code) {
    const inputMap = { ...byDeno.map, sources: [path] };
    return chain(byDeno, rewrite(byDeno.code, path, options, printWarning, { inputMap }));
  }
  const rewritten = rewrite(source, path, options);
  return rewritten && chain(rewritten, compile(rewritten.code));
}

function chain(first: TransformResult, second?: TransformResult | null): TransformResult | null {
  return second ? { code: second.code, map: chainMaps(first.map, second.map) } : null;
}

function compile(source: string): TransformResult | undefined {
  try {
    const stripper = Module as unknown as Stripper;
    return splitInlineMap(
      stripper.stripTypeScriptTypes(source, { mode: 'transform', sourceMap: true }),
    );
  } catch {
    // It knows no JSX.
    return undefined;
  }
}
