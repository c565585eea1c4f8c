const { must } = require('checkmust');

const twice = null;
const n = 1;
must([n].some((k) => twice(k) > 1) && twice(n) > 5);
