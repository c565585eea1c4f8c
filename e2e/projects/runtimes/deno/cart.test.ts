import { check, equal, must } from 'checkmust';
import { Size, total } from './cart.ts';

interface Item {
  price: number;
}

Deno.test('totals', () => {
  const items: Item[] = [{ price: 40 }];
  check((items[0] as Item).price > 100);
  check(false, 'not reached');
});

Deno.test('passes', () => {
  must(equal(total([1, 2], Size.Large), 6));
});

Deno.test('breaks a contract', () => {
  total([], Size.Small);
});
