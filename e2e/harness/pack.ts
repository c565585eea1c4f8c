// Vitest's global set-up: builds and packs checkmust once, into a folder outside the workspace.
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, renameSync } from 'node:fs';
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
  // CHECKMUST_E2E_TARBALL tests another build, such as a release.
  const given = process.env.CHECKMUST_E2E_TARBALL;
  const tarball = join(thisRun, 'checkmust.tgz');
  if (given) copyFileSync(given, tarball);
  else {
    const { stdout } = await step(`npm pack --silent --pack-destination "${thisRun}"`, '.');
    renameSync(join(thisRun, stdout.trim().split('\n').at(-1)), tarball);
  }
  provide('e2e', { folder, thisRun, tarball });
  return () => rm(kept ? thisRun : folder, { recursive: true, force: true });
}
