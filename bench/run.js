// npm run bench [case ...]: installs the packed build beside its peers, and runs each case there in a
// process of its own. CHECKMUST_BENCH_DIR keeps that folder, for a profile and for the next run.
// CHECKMUST_BENCH_ROUNDS sets how often the cases that time whole processes run each of them.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pinnedInstalls } from '../scripts/pinned-installs.js';

const all = readdirSync('bench/cases').map((file) => file.replace(/\.js$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.filter((name) => !all.includes(name));
if (unknown.length > 0)
  throw new Error(`There is no case ${unknown}. Use any of ${all.join(', ')}.`);

const kept = process.env.CHECKMUST_BENCH_DIR;
if (kept) mkdirSync(kept, { recursive: true });
const folder = realpathSync(kept ?? mkdtempSync(join(tmpdir(), 'checkmust-bench-')));
try {
  cpSync('bench', folder, { recursive: true });
  const packed = execSync(`npm pack --silent --pack-destination "${folder}"`, { encoding: 'utf8' });
  execSync(`npm install --silent --no-audit --no-bin-links ./${packed.trim().split('\n').at(-1)}`, {
    cwd: folder,
    stdio: 'inherit',
    env: { ...process.env, ...pinnedInstalls },
  });
  console.log(
    `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}. Times are medians.`,
  );
  for (const name of chosen) {
    execFileSync(process.execPath, ['--expose-gc', `cases/${name}.js`], {
      cwd: folder,
      stdio: 'inherit',
    });
  }
} finally {
  if (!kept) rmSync(folder, { recursive: true, force: true });
}
