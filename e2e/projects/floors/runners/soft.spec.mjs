import { check } from 'checkmust';
import { test } from 'checkmust/playwright';

test('fails twice', () => {
  const total = 40;
  check(total > 100, 'first');
  check(total > 200, 'second');
});
