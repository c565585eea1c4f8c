import assert from 'node:assert';

it('finds nothing', () => {
  assert.strictEqual(globalThis.leftBehind, undefined);
});
