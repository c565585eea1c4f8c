import { jest } from '@jest/globals';

jest.retryTimes(1, { retryImmediately: true });

const double = (n) => 2 * n;
let attempts = 0;

it('doubles', () => {
  expect(double(++attempts)).toBe(4);
});

it('doubles', () => {
  expect(double(7)).toBe(15);
});
