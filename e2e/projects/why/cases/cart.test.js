import assert from 'node:assert';
import { Cart } from '../src/cart.js';

describe('a cart', () => {
  let cart;
  beforeEach(() => {
    cart = new Cart();
  });

  it('adds up', () => {
    assert.strictEqual(cart.add(100, 2).total(), 200);
  });

  it('gives a discount', () => {
    assert.strictEqual(cart.add(100, 11).total(), 990);
  });

  it('gives a discount', () => {
    const qty = 10;
    assert.strictEqual(cart.add(100, qty).total(), 900);
  });

  it('is never empty', () => {
    assert.ok(cart.total() > 0);
  });
});
