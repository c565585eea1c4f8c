const assert = require('node:assert');

exports.take = function take(stock, count) {
  if (count === 0) return stock;
  assert(count > 0 || stock === Infinity);
  assert.ok(stock >= count);
  return stock - count;
};

exports.unused = function unused(stock) {
  assert(stock > 0);
  return stock;
};

process.on('exit', function atExit() {
  assert(process.pid > 0);
});
