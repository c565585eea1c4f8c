const assert = require('node:assert');
const { inspect } = require('node:util');

it('prints a promise', () => assert.equal(inspect(Promise.resolve(1)), 'Promise { 1 }'));
