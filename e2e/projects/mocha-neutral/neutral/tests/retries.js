const assert = require('node:assert');
const log = require('../log.js')('retries.js');

describe('retries', function () {
  this.retries(2);
  let tries = 0;
  beforeEach(() => log('beforeEach', tries));
  afterEach(function () {
    log('afterEach', this.currentTest.currentRetry(), this.currentTest.state);
  });

  it('passes on its second try', () => assert.equal(++tries, 2));
  it('fails on every try', () => assert.equal(tries, 0));
  it('passes at once', () => log('once'));

  describe('with a hook that throws', () => {
    afterEach(() => assert.fail('from afterEach'));
    it('is not run again', () => log('once'));
  });
});
