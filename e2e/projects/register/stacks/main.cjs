const { check } = require('checkmust');
const { stackOf } = require('./mapped.cjs');

const order = { id: 7 };
// prettier-ignore
function run() {
  check(order.id > 0); console.log(stackOf(order));
  check(order.id > 0 && console.log(stackOf(order)) === undefined);
}
run();
