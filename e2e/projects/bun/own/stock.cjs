const { check } = require('checkmust');

exports.checkStock = (count) => {
  check(count > 0);
};
