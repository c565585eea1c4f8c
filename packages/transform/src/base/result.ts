/** A version 3 source map. */
interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Rewritten code, and its map to the text that was given. */
export interface TransformResult {
  code: string;
  map: SourceMap;
}
