// Whole Jest runs of an `expect` suite, with `upgrade` and without checkmust.
import { resolve } from 'node:path';
import { writeSuite } from '../inputs.js';
import { atMost, cpuTime, mapValues, medians, roundsOr, table } from '../measure.js';

const SUITES = {
  plain: { plugins: [], setupFilesAfterEnv: [] },
  upgraded: {
    plugins: [['checkmust/babel', { upgrade: true }]],
    setupFilesAfterEnv: ['checkmust/jest'],
  },
};
const presets = [['@babel/preset-env', { targets: { node: 'current' } }]];
const folders = mapValues(SUITES, ({ plugins, setupFilesAfterEnv }, name) => {
  writeSuite(`jest/${name}`, 'jest', 20, {
    'package.json': JSON.stringify({
      jest: { setupFilesAfterEnv, cacheDirectory: '<rootDir>/node_modules/.cache' },
    }),
    'babel.config.json': JSON.stringify({ presets, plugins }),
  });
  return `jest/${name}`;
});

// In band, since Jest would otherwise choose by the timings of the last run.
const JEST = [process.execPath, resolve('node_modules/jest/bin/jest.js'), '--runInBand'];

for (const [title, flags, options, limit] of [
  ['second run', [], { rounds: roundsOr(7), warmUp: 1 }, 1.05],
  ['no cache', ['--no-cache'], { rounds: roundsOr(3), warmUp: 0 }, 1.1],
]) {
  const runs = mapValues(folders, (folder) => () => cpuTime([...JEST, ...flags], folder));
  const times = await medians(runs, options);
  table(`A Jest run of 20 files with 50 assertions each, ${title}`, 'ms CPU', times, 'plain');
  atMost(limit, times, 'upgraded', 'plain');
}
