import { check } from 'checkmust';
import { expect } from 'vitest';

export function checkPositive(n) {
  check(n > 0);
}

export function softlyOne() {
  expect.soft(2).toBe(1);
  return '';
}
