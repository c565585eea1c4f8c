import { check } from 'checkmust';
import { golden } from 'checkmust/kit';
import { test } from 'vitest';

test('invoice', () => {
  check(golden('Total: 120\n', 'golden/invoice.txt'));
});
