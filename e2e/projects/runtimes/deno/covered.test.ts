import { check } from 'checkmust';
import { Size, total } from './cart.ts';
import { label } from './label.tsx';
import { tax } from './tax.ts';
import { weight } from './weight.js';

Deno.test('weighs', () => {
  label(tax(total([1, 2], Size.Large)));
  check(weight(2) === 5);
});
