import { test } from 'bun:test';
import { check, equal } from 'checkmust';
import { checkStock } from './stock.cjs';

test('totals', () => {
  const items: { price: number }[] = [{ price: 40 }];
  check((items[0]!.price as number) > 100);
  checkStock(0);
  throw new Error('on line nine');
});

test('returns a predicate', () => equal({ id: 1 }, { id: 2 }));
