test('is excluded', () => {
  const shelf = { items: ['ink'] };
  expect(shelf.items.length).toBe(2);
});
