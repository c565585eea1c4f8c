// Text in, text out: what `transform`, the bundler plugins and the hooks of `register` share.
import type { SourceMapping } from 'node:module';
import { dirname, resolve } from 'node:path';
import { printWarning } from '../../base/diagnostics.js';
import type { ResolvedOptions, Warning } from '../../base/options.js';
import { Source } from '../../base/source.js';
import { isChosen } from '../../plan/chosen-files.js';
import type { Edit, Handler } from '../../plan/edits.js';
import { planSource, type Reading } from '../../plan/plan-source.js';
import { print } from '../print.js';
import { type InputMap, segmentFinder, sourceMap, type TransformResult } from '../source-map.js';
import { applyToText } from './apply.js';

export interface TextReading extends Reading {
  /** With `coverage`: it is V8's, which the host corrects by offsets and not through the map. */
  byOffsets?: boolean | undefined;
  /** The text is a compiler's output, and this is its map. Reports then give the source's lines. */
  inputMap?: InputMap | undefined;
}

export function rewrite(
  text: string,
  filename: string,
  options: ResolvedOptions,
  warn: (warning: Warning) => void = printWarning,
  { byOffsets, inputMap, ...reading }: TextReading = {},
): TransformResult | null {
  const source = inputMap
    ? new CompiledSource(text, filename, options.root, inputMap)
    : new Source(text, filename, options.root);
  if (!isChosen(source, options)) return null;
  const { edits, warnings } = planSource(source, options, reading);
  for (const warning of warnings) warn(warning);
  if (edits.length === 0) return null;
  const { code, mappings } = byOffsets
    ? applyToText(text, edits.flatMap(withoutHandler))
    : applyToText(text, edits, reading.coverage);
  return { code, map: sourceMap(filename, text, mappings) };
}

/** V8 counts each `catch`, and the code after each `try`, so none is added that we can do without. */
function withoutHandler(edit: Edit): Edit[] {
  if (edit.is === 'guard') return isNeeded(edit.handler) ? [edit] : [];
  if (edit.is !== 'body' || !edit.handler || isNeeded(edit.handler)) return [edit];
  return [{ ...edit, handler: undefined }];
}

/** An upgraded assertion gets its whole diagram in the `catch`; a check, only when it throws. */
function isNeeded({ callee }: Handler): boolean {
  return print(callee).endsWith('_checkmust.__threw');
}

/** Compiled or bundled code, whose places are named after the files that it was made from. */
class CompiledSource extends Source {
  readonly #findSegment: ReturnType<typeof segmentFinder>;

  constructor(text: string, filename: string, root: string | undefined, map: InputMap) {
    super(text, filename, root);
    this.#findSegment = segmentFinder(map);
  }

  override fileAt(offset: number): string {
    const origin = this.#segmentAt(offset)?.originalSource;
    return origin ? this.nameOf(resolve(dirname(this.path), origin)) : this.file;
  }

  /** The planner also finds the start of a line by the column, which must then be the text's own. */
  override place(offset: number): ReturnType<Source['place']> {
    const { line, column } = super.place(offset);
    const segment = this.#segmentAt(offset);
    return { line: segment ? segment.originalLine + 1 : line, column };
  }

  #segmentAt(offset: number): SourceMapping | undefined {
    const { line, column } = super.place(offset);
    return this.#findSegment(line - 1, column - 1);
  }
}
