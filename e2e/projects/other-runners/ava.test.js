import test from 'ava';
import { check } from 'checkmust';

test('fails', () => {
  const total = 40;
  check(total > 100);
  check(false, 'carried on'.toUpperCase());
});

test('passes', () => {
  check(true);
});
