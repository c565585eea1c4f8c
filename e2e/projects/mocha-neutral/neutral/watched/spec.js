const log = require('../log.js')('spec.js');

it('reads the value', () => {
  const value = require('./value.js');
  log(value);
  console.log(`value is ${value}`);
  if (value !== 1) throw new Error(['the value', 'changed'].join(' '));
});
