import type { Rewritten } from './rewritten.js';

// In two parts: source-map-support would take the whole for the map of our own built file.
const COMMENT = ['//# sourceMappingURL', 'data:application/json;base64,'].join('=');

export function namesMap(text: string): boolean {
  return /^\/\/# sourceMappingURL=/m.test(text);
}

/** The comment that holds a file's source map. */
export function inlineMap({
  path,
  source,
  mappings,
}: Pick<Rewritten, 'path' | 'source' | 'mappings'>): string {
  const map = { version: 3, sources: [path], sourcesContent: [source], names: [], mappings };
  return COMMENT + Buffer.from(JSON.stringify(map)).toString('base64');
}
