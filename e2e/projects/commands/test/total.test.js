import { check } from 'checkmust';
import { test } from 'node:test';

test('total', () => {
  const total = 40;
  check(total > 100, 'first');
  check(total > 200, 'second');
});
