const { must } = require('checkmust');

must(require.cache[__filename] === module && typeof require.extensions === 'object');
if (process.features.require_module) require('../src/main.mjs');
else import('../src/main.mjs');
