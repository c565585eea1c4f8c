// The name of this file is percent-encoded in stacks. The tests named "fails" do.
import { check } from 'checkmust';
import { expect, test } from 'vitest';
import { checkPositive, softlyOne } from './support.mjs';

const later = async (value) => value;

test('fails: in a helper', () => {
  checkPositive(-5);
});

test('fails: returned', () => {
  const user = { name: 'ada' };
  return expect(later(user.name)).resolves.toBe('kim');
});

test('fails: inside the argument of another', () => {
  const res = { status: 500, body: { id: 'outer' } };
  const parsed = (response) => {
    expect(response.status + 1).toBe(201);
    return response.body;
  };
  expect(parsed(res).id).toBe('outer');
});

test('fails: in the first of two jobs', async () => {
  const job = async (input) => {
    await null;
    expect(input.name.length).toBe(9);
  };
  await Promise.all([job({ name: 'first' }), job({ name: 'other' })]);
});

test('fails: softly, inside a soft assertion that passes', () => {
  const outer = { name: 'outer' };
  expect.soft(softlyOne() + outer.name).toBe('outer');
});

test('fails: before a finally block', () => {
  const cart = { items: ['pen'] };
  try {
    expect(cart.items.includes('ink')).toBe(true);
  } finally {
    cart.items.push('ink');
  }
});

let runs = 0;
test(
  'fails: and our text is no reason to retry',
  { retry: { count: 1, condition: /timeout/ } },
  () => {
    const job = { state: runs++ ? 'done' : 'stuck', timeout: 5 };
    expect(job.state).toBe('done');
  },
);

let tries = 0;
test(
  'is retried by the end of its message',
  { retry: { count: 1, condition: /equality$/ } },
  () => {
    const job = { state: tries++ ? 'done' : 'stuck', id: 5 };
    expect(job.state).toBe('done');
  },
);

let calls = 0;
test('is retried after a condition threw', { retry: { count: 1, condition: /^reset$/ } }, () => {
  const ping = (host) => {
    if (calls++ === 0) throw new Error('reset');
    return host;
  };
  const host = 'a';
  check(ping(host));
});
