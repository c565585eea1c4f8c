// Loaders that compile TypeScript, such as tsx, read a file from disk themselves. To come before them
// whichever was registered first, we answer their reads of that one file while it is being loaded.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';

const overrides = new Map<string, string>();
let restore: (() => void) | undefined;

/** Makes reads of `path` give `text`, until the returned function is called. */
export function overrideFileRead(path: string, text: string): () => void {
  overrides.set(path, text);
  restore ??= intercept();
  return () => {
    overrides.delete(path);
    if (overrides.size > 0) return;
    restore?.();
    restore = undefined;
  };
}

function intercept(): () => void {
  const { readFileSync } = fs;
  const { readFile } = fs.promises;
  type Read = (file: unknown, options?: unknown) => unknown;
  const install = (sync: unknown, promised: unknown): void => {
    Object.assign(fs, { readFileSync: sync });
    Object.assign(fs.promises, { readFile: promised });
    syncBuiltinESMExports();
  };
  install(
    (file: unknown, options?: unknown) =>
      answer(file, options) ?? (readFileSync as Read)(file, options),
    async (file: unknown, options?: unknown) =>
      answer(file, options) ?? (await (readFile as Read)(file, options)),
  );
  return () => install(readFileSync, readFile);
}

function answer(file: unknown, options: unknown): string | Buffer | undefined {
  const text = overrides.get(file instanceof URL ? fileURLToPath(file) : String(file));
  const wantsText =
    typeof options === 'string' || !!(options as { encoding?: string } | undefined)?.encoding;
  return text === undefined || wantsText ? text : Buffer.from(text);
}
