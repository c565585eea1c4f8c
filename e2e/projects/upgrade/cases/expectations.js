// Tests as a project has them. Vitest and Jest run them; those named "fails" do.
const user = { name: 'ada', roles: ['editor'] };
const post = () => ({
  status: 400,
  headers: {},
  url: '/users',
  body: { error: 'no email' },
  ...Array(30).fill(0),
});
const find = async (name) => name;

expect.extend({
  toBeEven: (n) => ({ pass: n % 2 === 0, message: () => `${n} is odd` }),
});

test('fails: a boolean', () => {
  expect(user.roles.includes('root')).toBe(true);
});

test('fails: a status', () => {
  const res = post();
  expect(res.status).toBe(201);
});

test('fails: a loop', () => {
  for (const size of [2, 3]) expect(size * 5).toBeEven();
});

test('fails: awaited', async () => {
  await expect(find(user.name)).resolves.toBe('kim');
});

test('fails: returned', () => {
  return expect(find(user.name)).rejects.toThrow();
});

test('fails: nothing to add', () => {
  const got = { id: 1 };
  expect(got).toEqual({ id: 2 });
});

test('a test of a matcher', () => {
  expect(() => expect(user.roles.length).toBeEven()).toThrow(/^1 is odd$/);
});

test('a branch', () => {
  if (user.roles.length > 1) expect(user.name).toBe('');
  expect(user.name === 'ada' || user.name === 'kim').toBe(true);
  expect(user.boss?.name.length ?? 0).toBe(0);
});
