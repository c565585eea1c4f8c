import { check, must } from 'checkmust';
import { test } from '../runner.js';

test('passes', () => {
  must(1 + 1 === 2);
  check([].length === 0);
});
