import { writeFileSync } from 'node:fs';
import { test } from 'vitest';
import { observe } from './observe.js';

const { BUILD } = process.env;

test('the corpus runs', async () => {
  // `checkmust why` runs a test twice, and has probes only the second time.
  if (BUILD !== 'traced' || '__whyEnter' in globalThis) {
    const observed = await observe(() => import('./planted/scenarios/index.js'));
    writeFileSync(`vitest-${BUILD}.json`, JSON.stringify(observed));
  }
  if (BUILD === 'traced') throw new Error('Only a failed test is traced.');
});
