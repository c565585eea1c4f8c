import { check } from 'checkmust';

it('fails', () => {
  const total = 40;
  check(total > 100);
  check(false, 'carried on'.toUpperCase());
});

it('passes', () => {
  check(true);
});
