const { must } = require('checkmust');

it('fails', () => {
  must(1 > 2);
});
