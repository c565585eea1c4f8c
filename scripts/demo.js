// Installs the package into a small project with deliberate bugs, and runs its tests in Vitest.
// The tests are meant to fail: the demo succeeds when each report has appeared.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** A part of the report that each test has to give. */
const REPORTS = {
  totals: 'check 1.1.0 failed: totals › one line',
  invoice: '.lines[1].tax',
  label: '\\u00a0',
  'age limit': 'buyer.age >= 18',
  shipping: 'at the limit',
  'last item in stock': 'called from src/shop.test.ts',
};

const dir = mkdtempSync(join(tmpdir(), 'checkmust-demo-'));
try {
  console.log('Building checkmust and installing it into a copy of e2e/projects/demo…');
  cpSync('e2e/projects/demo', dir, { recursive: true });
  const packed = execSync(`npm pack --silent --pack-destination "${dir}"`, { encoding: 'utf8' });
  execSync(`npm install --no-audit --loglevel error ./${packed.trim()}`, {
    cwd: dir,
  });
  spawnSync('npx vitest run --reporter default --reporter json --outputFile results.json', {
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
} finally {
  rmSync(dir, { recursive: true, force: true });
}
