import assert from 'node:assert';
import { check } from 'checkmust';
import { test } from 'checkmust/playwright';

test('totals', () => {
  const total: number = 40;
  check(total > 100);
  assert(total === 41);
});
