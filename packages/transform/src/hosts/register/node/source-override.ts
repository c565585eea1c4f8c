import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sourceMap, withInlineMap } from '../../../emit/source-map.js';
import { isProjectSource } from '../../files.js';
import { overrideFileRead } from './override-file-read.js';
import { rewriteFile } from './rewrite-file.js';
import { remember, type Rewritten } from './rewritten.js';
import type { Settings } from './settings.js';

/** One file on its way through the other loaders, which see the rewritten text in its place. */
export interface SourceOverride {
  text: string;
  /** Takes what the other loaders made, and mends it if they found the file on disk after all. */
  finish(loaded: string): string;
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
  const typed = isCommonJs ? original : withoutBom(original);
  const source = preprocess(typed, path, settings);
  const file = rewriteFile(path, source, settings);
  if (!file && source === typed) return undefined;
  const text = file ? withMap(file) : source;
  const restore = overrideFileRead(path, text);
  const override: SourceOverride = {
    text,
    finish(loaded) {
      if (file) remember(file);
      return withoutBom(loaded) === withoutBom(original) ? text : loaded;
    },
    end() {
      if (overrides.get(path) === override && overrides.delete(path)) restore();
    },
  };
  overrides.set(path, override);
  return override;
}

function preprocess(text: string, path: string, { preprocessor }: Settings): string {
  if (!preprocessor) return text;
  const loaded = createRequire(import.meta.url)(preprocessor) as {
    preprocess(text: string, path: string): string;
  };
  return loaded.preprocess(text, path);
}

/** A map that the file already has still fits its lines, since they have not moved. */
function withMap({ path, source, code, mappings, hasOwnMap }: Rewritten): string {
  return hasOwnMap ? code : withInlineMap({ code, map: sourceMap(path, source, mappings) });
}
