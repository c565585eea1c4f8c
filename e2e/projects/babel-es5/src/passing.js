const { check } = require('checkmust');

const sizes = [1, 2, 3];
console.log(check(sizes.every((size) => size ** 2 < 10)));
