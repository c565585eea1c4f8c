import { check, each, equal, pack } from 'checkmust';
import { test } from 'vitest';
import { adults, Cart, invoice, overdue, reserve, shipping, weightLabel } from './shop.js';

test('totals', () => {
  const cart = new Cart().add('tea', 40, 3);
  pack('one line', () => {
    check(cart.lines[0].price * 3 === cart.total());
  });
});

test('invoice', () => {
  const cart = new Cart().add('tea', 40, 3).add('pot', 24, 1);
  const want = {
    currency: 'EUR',
    address: { street: '4 Mill Lane', city: 'Leeds' },
    lines: [
      { sku: 'tea', price: 40, quantity: 3, tax: 8 },
      { sku: 'pot', price: 24, quantity: 1, tax: 4.8 },
    ],
  };
  check(equal(invoice(cart), want));
});

test('label', () => {
  check(weightLabel(9) === '9 kg');
});

test('age limit', () => {
  const buyers = adults([
    { name: 'first', age: 34 },
    { name: 'second', age: 17 },
  ]);
  check(buyers.every((buyer) => buyer.age >= 18));
});

test('shipping', () => {
  each(
    [
      { name: 'light', kilos: 1, cost: 4 },
      { name: 'at the limit', kilos: 5, cost: 9 },
      { name: 'heavy', kilos: 20, cost: 9 },
    ],
    ({ kilos, cost }) => check(shipping(kilos) === cost),
  );
});

test('last item in stock', () => {
  reserve(new Map([['pot', 1]]), 'pot', 1);
});

test('reminders', () => {
  for (const days of overdue([12, 45, 90])) check(days > 30);
});
