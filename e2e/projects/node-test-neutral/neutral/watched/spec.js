const { test } = require('node:test');
const log = require('../log.js')('spec.js');
const value = require('./value.js');

test('reads the value', () => {
  log(value);
  console.log(`value is ${value}`);
  if (value !== 1) throw new Error(['the value', 'changed'].join(' '));
});
