const assert = require('node:assert');
const log = require('../log.js')('outcomes.js');
const { descend, price } = require('../price.js');

describe('outcomes', () => {
  it('passes', () => assert.equal(price(2), 10));
  it('throws', () => descend(2));
  it('fails an assert', () => assert.deepStrictEqual({ a: 1 }, { a: 2 }));
  it('rejects later', async () => {
    await null;
    descend(0);
  });
  it('throws a cause', () => {
    throw new Error('outer', { cause: new Error('inner') });
  });
  for (const value of ['text', null, { code: 1 }]) {
    it(`throws ${JSON.stringify(value)}`, () => {
      throw value;
    });
  }
  it('rejects with nothing', () => Promise.reject());
  it('returns false', () => false);
  it('is a generator', function* () {
    yield log('never runs');
  });

  it('is pending');
  it.skip('is skipped', () => log('skipped'));
  it('skips itself', function () {
    this.skip();
  });
  it('skips itself later', async function () {
    await null;
    this.skip();
  });
  it('skips itself before done', function (done) {
    log(typeof done);
    this.skip();
  });

  it('times out', () => new Promise(() => {})).timeout(20);
  it('calls done', (done) => void setTimeout(done));
  it('gives done an error', (done) => done(new Error('to done')));
  it('gives done text', (done) => done('text'));
  it('takes done and returns a promise', async (done) => void setTimeout(done));
  it('throws in a timer', (done) => void setTimeout(() => descend(0), 0, done));
  it('calls done twice', (done) => {
    done();
    done();
  });
});
