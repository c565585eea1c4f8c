import { expect, test } from 'vitest';

test('fails an expect', () => {
  const user = { roles: ['editor'] };
  expect(user.roles.includes('root')).toBe(true);
});
