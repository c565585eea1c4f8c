require('../catching.js')(it, require('../log.js')('catching'));
