const { assume, each, must } = require('checkmust');

const it = globalThis.it ?? require('node:test').it;

it('needs more than it has', () => {
  each([4, 1], (cores) => {
    assume(cores <= 2);
    must(false);
  });
});
