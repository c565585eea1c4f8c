import { test } from 'node:test';
import { check } from 'checkmust';

test('totals', () => {
  const total = 40;
  check(total > 100, 'first');
  check(total > 200, 'second');
});
