/* istanbul ignore next */
function debug(stock) {
  console.log(stock);
}

const assert = require('node:assert');
const { must } = require('checkmust');

function take(stock, count) {
  /* istanbul ignore next */
  must(count > 0 || debug(stock));
  must(stock.size >= count);
  assert(stock.size < 100);
  return stock.size - count;
}

module.exports = { take };
