// Jest, Mocha and node:test run these in order. Those named "fails" do.
const assert = require('node:assert');
const fs = require('node:fs');
const loadedParts = require('./loaded.js');

if (!globalThis.it) Object.assign(globalThis, require('node:test'));

const NOT_FOUND = new Error('not found');
const find = () => {
  throw NOT_FOUND;
};

const { readFileSync } = fs;
const cart = { items: ['pen'] };
afterEach(() => {
  fs.readFileSync = readFileSync;
  cart.items = ['cleaned up'];
});

it('catches an assertion, and has loaded only the notes', () => {
  assert.throws(() => assert.strictEqual(cart.items.length, 2));
  assert.strictEqual(loadedParts(), 1);
});

it('fails: with the file system mocked', () => {
  cart.items = ['ink'];
  fs.readFileSync = () => assert.fail('a file was read');
  assert.strictEqual(cart.items.length, 2);
});

it('has loaded the reports by now', () => {
  assert.strictEqual(loadedParts(), 4);
});

it('fails: later, before its hooks', async () => {
  cart.items = ['nib'];
  await null;
  assert.strictEqual(cart.items.length, 2);
});

it('fails: with a constant error', () => {
  const query = { id: 'a7' };
  assert.strictEqual(find(query.id), 1);
});

it('finds that error as it was', () => {
  assert.throws(find, { message: 'not found' });
  assert.ok(!NOT_FOUND.stack.includes("'a7'"));
});
