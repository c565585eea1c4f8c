import { misuse } from '../../runtime/src/base/misuse.js';
import { FLAG, FUNCTION } from '../../runtime/src/base/options.js';
import { printWarning } from './base/diagnostics.js';
import { entryWarnings } from './base/option-entries.js';
import { isName, type Options, resolveOptions, type Warning } from './base/options.js';
import type { TransformResult } from './emit/source-map.js';
import { rewrite } from './emit/text/rewrite.js';
import { Source } from './base/source.js';

export type { Options, TransformResult, Warning };

/** The options of {@link transform}. */
export interface TransformOptions extends Options {
  /** Its extension picks the syntax, and reports name it. A relative path starts at `root`. */
  filename: string;
  /**
   * Set it where coverage is measured on the result, to keep the figures as they are without the
   * transform. Added statements then get lines of their own, so the tool must apply the map.
   */
  coverage?: boolean;
  /** Default: `console.warn`. */
  onWarning?: (warning: Warning) => void;
}

const OWN_RULES = {
  filename: { wanted: "the file's path", accepts: isName },
  coverage: FLAG,
  onWarning: FUNCTION,
};

/**
 * Rewrites the checks in a file's text. Types and JSX stay as written, and lines move only with
 * `coverage`. Returns `null` when there is nothing to do.
 *
 * @example
 * const result = transform(code, { filename: 'src/cart.ts' });
 * if (result) emit(result.code, result.map);
 */
export function transform(code: string, options: TransformOptions): TransformResult | null {
  const resolved = resolveOptions(options, OWN_RULES);
  const {
    filename,
    coverage,
    onWarning = printWarning,
  } = (options as Partial<TransformOptions> | undefined) ?? {};
  if (typeof code !== 'string') {
    throw misuse("transform needs the file's text as a string. Read it as 'utf8'.");
  }
  if (filename === undefined) throw misuse("transform needs the option filename, the file's path.");
  for (const message of entryWarnings(resolved))
    onWarning(new Source(code, filename, resolved.root).warning(0, message));
  return rewrite(code, filename, resolved, onWarning, { coverage });
}
