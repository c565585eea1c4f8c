import { assume, check } from 'checkmust';
import { test } from '../runner.js';
import { sleep } from '../support.js';

test('is skipped', async () => {
  const cores = 1;
  await sleep(1);
  assume(cores > 4);
  throw new Error('carried on');
});

test('fails before it assumes', () => {
  check(false, 'before the assumption');
  assume(false);
});
