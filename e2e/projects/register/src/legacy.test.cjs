const assert = require('node:assert');
const { test } = require('node:test');

test('an assertion that was there before', () => {
  const cart = { items: ['pen'] };
  assert(cart.items.length > 1);
});
