const { must } = require('checkmust');
const { fail } = require('./mapped.cjs');

must(typeof fail === 'function');
fail();
