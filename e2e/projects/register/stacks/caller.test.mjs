import { check } from 'checkmust';
import { test } from 'node:test';
import { isSmall } from './small.mjs';

// prettier-ignore
test('a check in other code', () => {
  check(1 + 1 === 2); isSmall(40);
});
