// Whole Vitest runs: `check` with the plugin, `expect` with `upgrade`, and power-assert, against
// `expect` alone. A first run starts without our cache, and a second run with it.
import { mkdirSync, rmSync } from 'node:fs';
import { writeSuite } from '../inputs.js';
import { atMost, cpuTime, medians, roundsOr, table, VITEST } from '../measure.js';

const withPlugin = (options) =>
  `import { checkmust } from 'checkmust/vitest';\nexport default { plugins: [checkmust(${options})] };`;

/** The two steps of power-assert's Babel preset: import power-assert, and capture the values. */
const POWER_ASSERT = `import { transformSync } from '@babel/core';
import espower from 'babel-plugin-espower';
function transform(source, filename) {
  if (!filename.endsWith('.test.js')) return null;
  const empowered = source.replace("from 'assert'", "from 'power-assert'");
  const { code, map } = transformSync(empowered, { filename, plugins: [espower], sourceMaps: true });
  return { code, map };
}
export default { plugins: [{ name: 'power-assert', transform }] };`;

/** Writes a suite, and gives the function that times one run of it. */
function suite(name, dialect, config, { cached = true } = {}) {
  const folder = `vitest/${name}`;
  writeSuite(folder, dialect, 20, { 'vitest.config.js': config });
  // With a node_modules of its own, each suite has a cache of its own.
  mkdirSync(`${folder}/node_modules`);
  return () => {
    if (!cached) rmSync(`${folder}/node_modules/.cache`, { recursive: true, force: true });
    return cpuTime(VITEST, folder);
  };
}

const BASE = 'expect, no plugin';
const UPGRADE = withPlugin('{ upgrade: true }');
const runs = {
  [BASE]: suite('plain', 'vitest', 'export default {};'),
  'upgrade: true, first run': suite('upgraded-first', 'vitest', UPGRADE, { cached: false }),
  'upgrade: true, second run': suite('upgraded', 'vitest', UPGRADE),
  'check, first run': suite('check-first', 'checkmust', withPlugin(''), { cached: false }),
  'check, second run': suite('check', 'checkmust', withPlugin('')),
  'power-assert, through Babel': suite('power-assert', 'power-assert', POWER_ASSERT),
};

for (const [name, run] of Object.entries(runs)) if (name.endsWith('second run')) run();
const times = await medians(runs, { rounds: roundsOr(7), warmUp: 0 });
table('A Vitest run of 20 files with 50 assertions each', 'ms CPU', times, BASE);
atMost(1.15, times, 'upgrade: true, first run', BASE);
atMost(1.05, times, 'upgrade: true, second run', BASE);
atMost(1.05, times, 'check, second run', BASE);
