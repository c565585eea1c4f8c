import assert from 'node:assert';

it('reads its own source', () => {
  assert.notStrictEqual(
    String(() => 1),
    '() => 1',
  );
});
