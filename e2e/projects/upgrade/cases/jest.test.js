require('./expectations.js');
