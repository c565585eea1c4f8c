import { check } from 'checkmust';
import { test } from './fixtures.js';

test('totals', ({ total }) => {
  check(total > 100);
  check(total > 200);
});
