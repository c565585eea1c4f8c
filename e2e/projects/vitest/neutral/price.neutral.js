import { expect, test } from 'vitest';
import { log } from './log.js';
import { price } from './src/price.js';

test('prices two', () => {
  log('price', price(2));
  expect(price(2)).toBe(20);
});
