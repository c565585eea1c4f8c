import { test } from '@playwright/test';
import { must } from 'checkmust';

test('passes', () => {
  must(1 + 1 === 2);
});

// prettier-ignore
test('fails', () => {
  const total: number = 40;
  must(total > 0); must(total > 100);
});
