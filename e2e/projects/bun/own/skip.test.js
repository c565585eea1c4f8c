import { check } from 'checkmust';
import { test } from 'vitest';

test('skips itself', (context) => {
  check(false, 'before the skip');
  context.skip();
});
