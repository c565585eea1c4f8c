// The source maps at the end of what Deno compiles, and of what we hand back to it.
import { SourceMap, type SourceMapPayload } from 'node:module';
import { MappingsWriter } from '../../../emit/source-map.js';

export interface Compiled {
  code: string;
  mappings: string;
  /** What it was compiled from. */
  source: string;
}

/** Counted from 0. */
export type Point = [line: number, column: number];

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:application\/json;base64,([\w+/=]+)\s*$/;

/** Takes a compiler's output apart, if it ends in a map that holds its source. */
export function readCompiled(text: string): Compiled | undefined {
  const found = INLINE_MAP.exec(text);
  if (!found) return undefined;
  const { 1: encoded = '', index } = found;
  const map = JSON.parse(Buffer.from(encoded, 'base64').toString()) as Partial<SourceMapPayload>;
  const { mappings = '', sourcesContent: [source] = [] } = map;
  return source === undefined ? undefined : { code: text.slice(0, index), mappings, source };
}

/** Gives, for a point in the code, the point in the source of the segment that holds it. */
export function tracer(mappings: string): (point: Point) => Point | undefined {
  const payload: Partial<SourceMapPayload> = { version: 3, sources: [''], names: [], mappings };
  const map = new SourceMap(payload as SourceMapPayload);
  return ([line, column]) => {
    const entry = map.findEntry(line, column);
    return 'originalLine' in entry ? [entry.originalLine, entry.originalColumn] : undefined;
  };
}

const WORD_OR_SIGN = /[\w$]+|\S/g;

/** Two steps as one, where `second` has compiled the code of `first`. */
export function chain(first: Compiled, second: Compiled): Compiled {
  const [toSource, toMiddle] = [tracer(first.mappings), tracer(second.mappings)];
  const mappings = new MappingsWriter();
  for (const [line, text] of second.code.split('\n').entries()) {
    for (const { index: column } of text.matchAll(WORD_OR_SIGN)) {
      const middle = toMiddle([line, column]);
      const origin = middle && toSource(middle);
      if (origin) mappings.add(column, ...origin);
    }
    mappings.endLine();
  }
  return { code: second.code, mappings: mappings.toString(), source: first.source };
}
