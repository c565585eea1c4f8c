// Vitest's global set-up: builds and packs checkmust once, into a folder outside the workspace.
import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { step } from './command.js';

export default async function pack({ provide }) {
  // CHECKMUST_E2E_DIR keeps the projects for a look afterwards, and their installs for the next run.
  const kept = process.env.CHECKMUST_E2E_DIR;
  if (kept) mkdirSync(kept, { recursive: true });
  const folder = realpathSync(kept ?? mkdtempSync(join(tmpdir(), 'checkmust-e2e-')));
  const thisRun = mkdtempSync(join(folder, 'run-'));
  const { stdout } = await step(`npm pack --silent --pack-destination "${thisRun}"`, '.');
  provide('e2e', { folder, thisRun, tarball: join(thisRun, stdout.trim().split('\n').at(-1)) });
  return () => rm(kept ? thisRun : folder, { recursive: true, force: true });
}
