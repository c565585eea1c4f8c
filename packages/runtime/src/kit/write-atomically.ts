import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statOf } from './what-is-there.js';

/** How Windows refuses to replace a file that is open. */
const IN_USE = ['EPERM', 'EBUSY', 'EACCES'];

/**
 * A reader, or a crash, finds the old file or the new one and never a part. Links and modes stay.
 * Only a file that cannot be replaced is written in place.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const before = statOf(path);
  const target = before ? realpathSync(path) : path;
  const draft = join(dirname(target), `.checkmust-${randomUUID()}`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    if (before) chmodSync(draft, before.mode);
    try {
      renameSync(draft, target);
    } catch (error) {
      if (!before || !IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      writeFileSync(target, content);
    }
  } finally {
    rmSync(draft, { force: true });
  }
}
