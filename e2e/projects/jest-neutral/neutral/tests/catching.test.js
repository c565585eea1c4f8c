require('../catching.js')(test, require('../log.js')('catching'));
