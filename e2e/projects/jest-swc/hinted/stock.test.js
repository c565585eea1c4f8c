const { take } = require('./stock.js');

test('takes', () => {
  expect(take({ size: 3 }, 1)).toBe(2);
});
