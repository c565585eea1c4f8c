import { check } from 'checkmust';
import { withTax } from 'prices';
import { test, vi } from 'vitest';
import { rate } from './rate';

vi.mock('./rate', () => ({ rate: () => 100 }));

test('adds tax', () => {
  vi.useFakeTimers();
  check(withTax(rate()) === 120);
});
