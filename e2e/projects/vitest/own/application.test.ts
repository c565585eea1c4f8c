import { test } from 'vitest';
import { type Shelf, take } from '../src/stock.js';

interface Unused {
  pushesTheLinesDown: true;
}

test('takes too much', () => {
  const shelf: Shelf & Partial<Unused> = { count: 1 };
  take(shelf, 2);
});
