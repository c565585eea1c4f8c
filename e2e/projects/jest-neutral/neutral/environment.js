// Logs what jest-circus tells an environment, as reporters such as Allure's listen to it.
const { basename } = require('node:path');
const { TestEnvironment } = require('jest-environment-node');
const logFor = require('./log.js');

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.global.log = logFor(basename(context.testPath));
  }

  handleTestEvent({ name, test, hook }) {
    const source = name === 'test_start' ? test.fn?.toString().length : '';
    this.global.log(name, test?.name, hook?.type, test?.status, test?.errors.length, source);
  }
};
