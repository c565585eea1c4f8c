import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statOf } from './what-is-there.js';

/** A reader, or a crash, finds the old file or the new one and never a part. Links and modes stay. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const before = statOf(path);
  const target = before ? realpathSync(path) : path;
  const draft = join(dirname(target), `.checkmust-${randomUUID()}`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    if (before) chmodSync(draft, before.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
