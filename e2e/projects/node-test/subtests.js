import { test } from 'node:test';
import { check } from 'checkmust';
import { setEnv } from 'checkmust/kit';

test('parent', async (t) => {
  setEnv({ OUTER: '1' });
  await t.test('guilty child', () => void check(false));
  await t.test('innocent child', () => {
    setEnv({ INNER: '1' });
    check(true);
  });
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
