import { check, must } from 'checkmust';
import { expect, test } from 'vitest';

test('counts checks beside expect', () => {
  expect.assertions(3);
  check(true);
  expect(1).toBe(1);
  must(true);
});

test('counts too few', () => {
  expect.assertions(2);
  check(true);
});

test('has only a check', () => void check(true));

test('has nothing', () => {});

test.concurrent.for([1, 2, 3])('counts %i concurrently', async (count, { expect }) => {
  expect.assertions(count);
  for (let round = 0; round < count; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    check(true);
  }
});
