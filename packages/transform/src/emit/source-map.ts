// Source maps: writing, inlining, reading and chaining them.
import { createRequire, Module, type SourceMapping, type SourceMapPayload } from 'node:module';
import type remapping from '@jridgewell/remapping';

/** A version 3 source map. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** What is needed of another tool's map. Its sources are paths from the folder of the compiled file. */
export type InputMap = Pick<SourceMap, 'sources' | 'mappings'>;

/** Rewritten code, and its map to the text that was given. */
export interface TransformResult {
  code: string;
  map: SourceMap;
}

export function sourceMap(file: string, text: string, mappings: string): SourceMap {
  return { version: 3, sources: [file], sourcesContent: [text], names: [], mappings };
}

// In two parts: source-map-support would take the whole for the map of our own built file.
const COMMENT = ['//# sourceMappingURL', 'data:application/json;'].join('=');

export function namesMap(code: string): boolean {
  return /^\/\/# sourceMappingURL=/m.test(code);
}

export function withInlineMap({ code, map }: TransformResult): string {
  return `${code}\n${COMMENT}base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
}

/** Takes a compiler's output apart, if it ends in an inline map. */
export function splitInlineMap(text: string): TransformResult | undefined {
  const at = text.lastIndexOf(COMMENT);
  const data = at < 0 ? undefined : /^.*base64,([\w+/=]+)\s*$/.exec(text.slice(at))?.[1];
  if (!data) return undefined;
  const map = JSON.parse(Buffer.from(data, 'base64').toString()) as SourceMap;
  return { code: text.slice(0, at), map };
}

/** One map for two steps, where `second` has compiled the output of `first`. */
export function chainMaps(first: SourceMap, second: SourceMap | string): SourceMap {
  // Loaded on first need, since this module is part of every start of `register`.
  const remap = createRequire(import.meta.url)('@jridgewell/remapping') as typeof remapping;
  const map = remap(second as string, (_, { depth }) => (depth > 1 ? null : JSON.stringify(first)));
  // Istanbul takes only a plain object.
  return { ...map } as SourceMap;
}

/** Finds the segment that holds a position in generated code. Lines and columns count from 0. */
export function segmentFinder({
  sources,
  mappings,
}: InputMap): (line: number, column: number) => SourceMapping | undefined {
  const payload: Partial<SourceMapPayload> = { version: 3, sources, names: [], mappings };
  const map = new Module.SourceMap(payload as SourceMapPayload);
  return (line, column) => {
    const entry = map.findEntry(line, column);
    return 'originalLine' in entry && entry.originalLine !== undefined ? entry : undefined;
  };
}

const BASE64 = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const [COMMA, SEMICOLON] = [44, 59];
/** A comma, and four numbers of up to seven digits. */
const LONGEST_SEGMENT = 29;

/**
 * Writes the `mappings` of a map with one source. The libraries for this want an array for each
 * segment, and making those would be a tenth of the whole transform.
 */
export class MappingsWriter {
  #bytes = Buffer.allocUnsafe(16_384);
  #length = 0;
  #lineIsEmpty = true;
  // Each number is written as its difference from that of the segment before.
  #column = 0;
  #sourceLine = 0;
  #sourceColumn = 0;

  /** All count from 0. */
  add(column: number, sourceLine: number, sourceColumn: number): void {
    this.#makeRoom();
    if (!this.#lineIsEmpty) this.#bytes[this.#length++] = COMMA;
    this.#write(column - this.#column);
    this.#write(0);
    this.#write(sourceLine - this.#sourceLine);
    this.#write(sourceColumn - this.#sourceColumn);
    this.#lineIsEmpty = false;
    this.#column = column;
    this.#sourceLine = sourceLine;
    this.#sourceColumn = sourceColumn;
  }

  endLine(): void {
    this.#makeRoom();
    this.#bytes[this.#length++] = SEMICOLON;
    this.#lineIsEmpty = true;
    this.#column = 0;
  }

  toString(): string {
    return this.#bytes.toString('latin1', 0, this.#length);
  }

  /** The sign is the lowest bit. Then five bits go to a digit, whose sixth says that more follows. */
  #write(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.#bytes[this.#length++] = BASE64[32 | (rest & 31)] as number;
    this.#bytes[this.#length++] = BASE64[rest] as number;
  }

  #makeRoom(): void {
    if (this.#length + LONGEST_SEGMENT > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], 4 * this.#bytes.length);
  }
}
