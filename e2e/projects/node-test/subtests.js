import { test } from 'node:test';
import { check } from 'checkmust';

test('parent', async (t) => {
  await t.test('guilty child', () => void check(false));
  await t.test('innocent child', () => void check(true));
});

test('takes a done callback', (_, done) => {
  setTimeout(() => {
    check(false);
    done();
  });
});

test('fails in its after hook', (t) => {
  t.after(() => void check(false));
});
