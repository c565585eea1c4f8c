// Installs the package into a small project with deliberate bugs, and runs its tests in Vitest.
// The tests are meant to fail: the demo succeeds when each report has appeared, and when the page of
// `checkmust why` shows the line of the last bug.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { pinnedInstalls } from './pinned-installs.js';

/** A part of the report that each test has to give. */
const REPORTS = {
  totals: 'check 1.1.0 failed: totals › one line',
  invoice: '.lines[1].tax',
  label: '\\u00a0',
  'age limit': 'buyer.age >= 18',
  shipping: 'at the limit',
  'last item in stock': 'called from src/shop.test.ts',
};

const FAULTY_LINE = 'if (quantity >= rate.from) return rate.off;';

const dir = mkdtempSync(join(tmpdir(), 'checkmust-demo-'));
try {
  console.log('Building checkmust and installing it into a copy of e2e/projects/demo…');
  cpSync('e2e/projects/demo', dir, { recursive: true });
  const packed = execSync(`npm pack --silent --pack-destination "${dir}"`, { encoding: 'utf8' });
  execSync(`npm install --no-audit --loglevel error ./${packed.trim()}`, {
    cwd: dir,
    env: { ...process.env, ...pinnedInstalls },
  });
  spawnSync('npx vitest run shop --reporter default --reporter json --outputFile results.json', {
    cwd: dir,
    shell: true,
    stdio: 'inherit',
  });

  const [file] = JSON.parse(readFileSync(join(dir, 'results.json'), 'utf8')).testResults;
  const missing = Object.keys(REPORTS).filter((name) => {
    const test = file.assertionResults.find(({ title }) => title === name);
    return !stripVTControlCharacters(String(test?.failureMessages)).includes(REPORTS[name]);
  });
  if (missing.length > 0) throw new Error(`No report appeared for: ${missing.join(', ')}.`);
  console.log('\nThose failures are the demo: each report explains a bug in src/shop.ts.');

  console.log('The next bug lies deeper, where no assertion sees it.\n');
  console.log('$ npx checkmust why src/checkout.test.ts\n');
  const { stdout: page } = spawnSync('npx checkmust why src/checkout.test.ts', {
    cwd: dir,
    shell: true,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.stdout.write(page);
  if (!page.includes(FAULTY_LINE)) throw new Error(`The page does not show: ${FAULTY_LINE}`);
} finally {
  rmSync(dir, { recursive: true, force: true });
}
