import { check, pack } from 'checkmust';
import { expect, test } from 'vitest';

test('runs in workerd', () => {
  expect(navigator.userAgent).toBe('Cloudflare-Workers');
});

test('fails softly', async () => {
  const res = { status: 400, error: 'no email' };
  check(res.status === 201);
  await pack('later', async () => {
    await null;
    check(res.status === 202);
  });
});
