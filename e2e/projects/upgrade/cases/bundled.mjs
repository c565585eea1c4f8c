import { test } from 'node:test';
import { check } from 'checkmust';

test('is bundled', () => {
  const res = { status: 400, error: 'no email' };
  check(res.status === 201);
});
