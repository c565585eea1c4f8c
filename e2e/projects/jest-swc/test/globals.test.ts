test('imports nothing', () => {
  const cart = { items: ['pen'] };
  expect(cart.items.length).toBe(2);
});
