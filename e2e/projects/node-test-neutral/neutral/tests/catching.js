require('../catching.js')(require('node:test'), require('../log.js')('catching'));
