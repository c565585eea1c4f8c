const { check } = require('checkmust');

test('leaves a long timer behind', () => {
  setTimeout(() => check(false), 3000);
});
