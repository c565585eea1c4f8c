// A test that has taken the file system away before its first failure.
const assert = require('node:assert');
const fs = require('node:fs');

let reads = 0;
fs.readFileSync = () => {
  reads++;
  throw new Error('There is no disk.');
};
const cart = { items: [1] };
try {
  assert.strictEqual(cart.items.length + 1, 3);
} catch (error) {
  console.log(error.message);
}
console.log(`${reads} reads`);
