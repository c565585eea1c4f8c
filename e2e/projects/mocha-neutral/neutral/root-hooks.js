const log = require('./log.js');
const { basename } = require('node:path');

exports.mochaHooks = {
  beforeEach: function userBefore() {
    log(basename(this.currentTest.file))('root beforeEach', this.currentTest.title);
  },
  afterEach: function userAfter() {
    log(basename(this.currentTest.file))('root afterEach', this.currentTest.state);
  },
};
