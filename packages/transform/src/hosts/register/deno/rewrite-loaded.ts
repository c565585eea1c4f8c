// Deno gives a hook TypeScript already compiled, and does not compile what the hook returns. So we
// take the source from its map, rewrite that, and compile it again with `stripTypeScriptTypes`, which
// is the same compiler without the project's options. Where that would give other code than Deno's,
// as for JSX and decorators, we rewrite Deno's code, and reports quote a check as Deno printed it.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { isChosen } from '../../../plan/chosen-files.js';
import { printWarning } from '../../../base/diagnostics.js';
import { applyToText } from '../../../emit/text/apply.js';
import { planSource } from '../../../plan/plan-source.js';
import { inlineMap } from '../node/inline-map.js';
import type { ResolvedOptions } from '../../../base/options.js';
import { Source } from '../../../base/source.js';
import { chain, type Compiled, readCompiled, tracer } from './maps.js';

interface Stripper {
  stripTypeScriptTypes(code: string, options: { mode: 'transform'; sourceMap: true }): string;
}

/** The text to run in place of `loaded`, if there is anything to rewrite. */
export function rewriteLoaded(
  loaded: string,
  path: string,
  options: ResolvedOptions,
): string | undefined {
  const source = new Source(loaded, path, options.root);
  if (!isChosen(source, options)) return undefined;
  const byDeno = /\.[cm]?js$/.test(path) ? undefined : readCompiled(loaded);
  const result = byDeno ? rewriteCompiled(byDeno, path, options) : rewrite(source, options);
  return result && `${result.code}\n${inlineMap({ ...result, path: pathToFileURL(path).href })}\n`;
}

function rewriteCompiled(
  byDeno: Compiled,
  path: string,
  options: ResolvedOptions,
): Compiled | undefined {
  if (compile(byDeno.source)?.code !== byDeno.code) {
    const rewritten = rewrite(new CompiledSource(byDeno, path, options.root), options);
    return rewritten && chain(byDeno, rewritten);
  }
  const rewritten = rewrite(new Source(byDeno.source, path, options.root), options);
  const compiled = rewritten && compile(rewritten.code);
  return compiled && chain(rewritten, compiled);
}

function rewrite(source: Source, options: ResolvedOptions): Compiled | undefined {
  const { edits, warnings } = planSource(source, options);
  warnings.forEach(printWarning);
  return edits.length > 0 ? { ...applyToText(source.text, edits), source: source.text } : undefined;
}

function compile(source: string): Compiled | undefined {
  try {
    const stripper = Module as unknown as Stripper;
    return readCompiled(
      stripper.stripTypeScriptTypes(source, { mode: 'transform', sourceMap: true }),
    );
  } catch {
    // It knows no JSX.
    return undefined;
  }
}

/** Compiled code, whose lines are numbered as in the file that it was compiled from. */
class CompiledSource extends Source {
  readonly #trace: ReturnType<typeof tracer>;

  constructor({ code, mappings }: Compiled, path: string, root: string | undefined) {
    super(code, path, root);
    this.#trace = tracer(mappings);
  }

  override place(offset: number): ReturnType<Source['place']> {
    const { line, column } = super.place(offset);
    const [sourceLine = 0] = this.#trace([line - 1, column - 1]) ?? [];
    // The planner also finds the start of a line by the column, which must then be the text's own.
    return { line: sourceLine + 1, column };
  }
}
