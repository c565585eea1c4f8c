import { writeFileSync } from 'node:fs';
import { test } from 'vitest';
import { observe } from './observe.js';

test('the corpus runs', async () => {
  const observed = await observe(() => import('./planted/scenarios/index.js'));
  writeFileSync(`vitest-${process.env.BUILD}.json`, JSON.stringify(observed));
});
