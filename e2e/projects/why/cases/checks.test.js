import { check } from 'checkmust';
import { Cart } from '../src/cart.js';

it('checks softly', () => {
  const cart = new Cart().add(100, 10);
  check(cart.total() > 0);
  check(cart.total() === 900);
  check(cart.total() < 2000);
});
