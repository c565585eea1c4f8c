import { assert } from 'vitest';

it('refuses a number', () => {
  assert.throws(() => JSON.parse('1'), /refused/);
});
