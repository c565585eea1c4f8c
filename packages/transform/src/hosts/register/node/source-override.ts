import { readFileSync } from 'node:fs';
import { isProjectSource } from '../../files.js';
import { inlineMap } from './inline-map.js';
import { overrideFileRead } from './override-file-read.js';
import { rewriteFile } from './rewrite-file.js';
import { remember } from './rewritten.js';
import type { Settings } from './settings.js';
import { standInFor } from './stand-in.js';

/** One file on its way through the other loaders, which see the rewritten text in its place. */
export interface SourceOverride {
  text: string;
  /** Takes what the other loaders made, and mends it if they found the file on disk after all. */
  settle(loaded: string): string;
  end(): void;
}

// One file can pass several times: through both loaders, or under several URLs.
const overrides = new Map<string, SourceOverride>();

const withoutBom = (code: string): string => code.replace(/^\uFEFF/, '');

export function overrideSource(
  path: string,
  isCommonJs: boolean,
  settings: Settings,
): SourceOverride | undefined {
  const standIn = standInFor(path);
  if (standIn) return { text: standIn, settle: () => standIn, end: () => undefined };
  if (!isProjectSource(path)) return undefined;
  const running = overrides.get(path);
  if (running) return { ...running, end: () => undefined };
  let original: string;
  try {
    original = readFileSync(path, 'utf8');
  } catch {
    // Another loader may know this file, and if none does, Node says so.
    return undefined;
  }
  // V8's offsets count a byte order mark in CommonJS only.
  const file = rewriteFile(path, isCommonJs ? original : withoutBom(original), settings);
  if (!file) return undefined;
  // A map that the file already has still fits its lines, since they have not moved.
  const text = file.hasOwnMap ? file.code : `${file.code}\n${inlineMap(file)}\n`;
  const restore = overrideFileRead(path, text);
  const override: SourceOverride = {
    text,
    settle(loaded) {
      remember(file);
      return withoutBom(loaded) === withoutBom(original) ? text : loaded;
    },
    end() {
      if (overrides.get(path) === override && overrides.delete(path)) restore();
    },
  };
  overrides.set(path, override);
  return override;
}
