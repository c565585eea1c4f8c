import { optionError, type Options, resolveOptions, type Warning } from './options.js';
import type { TransformResult } from './result.js';
import { rewrite } from './hosts/text/rewrite.js';

export type { Options, TransformResult, Warning };

/** The options of {@link transform}. */
export interface TransformOptions extends Options {
  /** Its extension picks the syntax, and reports name it. A relative path starts at `root`. */
  filename: string;
  /** Default: `console.warn`. */
  onWarning?: (warning: Warning) => void;
}

/**
 * Rewrites the checks in a file's text. Types and JSX stay as written, and lines do not move.
 * Returns `null` when there is nothing to do.
 *
 * @example
 * const result = transform(code, { filename: 'src/cart.ts' });
 * if (result) emit(result.code, result.map);
 */
export function transform(code: string, options: TransformOptions): TransformResult | null {
  const resolved = resolveOptions(options, ['filename', 'onWarning']);
  const { filename, onWarning } = (options as Partial<TransformOptions> | undefined) ?? {};
  if (typeof code !== 'string') {
    throw new TypeError(
      "checkmust: transform needs the file's text as a string. Read it as 'utf8'.",
    );
  }
  if (typeof filename !== 'string' || filename === '')
    throw optionError('filename', "the file's path", filename);
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw optionError('onWarning', 'a function', onWarning);
  return rewrite(code, filename, resolved, onWarning);
}
