const { check } = require('checkmust');

it('fails twice', () => {
  const total = 40;
  check(total > 100, 'first');
  check(total > 200, 'second');
});
