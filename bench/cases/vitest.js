// Whole Vitest runs: `check` with the plugin, and `expect` with `upgrade`, against `expect` alone.
import { resolve } from 'node:path';
import { writeSuite } from '../inputs.js';
import { atMost, cpuTime, mapValues, medians, table } from '../measure.js';

const withPlugin = (options) =>
  `import { checkmust } from 'checkmust/vitest';\nexport default { plugins: [checkmust(${options})] };`;

const SUITES = {
  'expect, no plugin': ['vitest', 'export default {};'],
  check: ['checkmust', withPlugin('')],
  'expect, upgraded': ['vitest', withPlugin('{ upgrade: true }')],
};
const runs = mapValues(SUITES, ([dialect, config], name) => {
  const folder = `vitest/${name.replace(/\W+/g, '-')}`;
  writeSuite(folder, dialect, 20, { 'vitest.config.js': config });
  return () =>
    cpuTime([process.execPath, resolve('node_modules/vitest/vitest.mjs'), 'run'], folder);
});

const times = await medians(runs, { rounds: 7, warmUp: 1 });
table('A Vitest run of 20 files with 50 assertions each', 'ms CPU', times, 'expect, no plugin');
atMost(1.05, times, 'check', 'expect, no plugin');
atMost(1.1, times, 'expect, upgraded', 'expect, no plugin');
