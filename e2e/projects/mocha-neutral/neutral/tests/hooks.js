const log = require('../log.js')('hooks.js');

describe('hooks', () => {
  before(function () {
    this.shared = 'from before';
  });
  beforeEach('named', function () {
    log('beforeEach', this.currentTest.title, this.test.title);
    process.nextTick(() => log('tick'));
  });
  afterEach(function (done) {
    log('afterEach', this.currentTest.state, this.currentTest.err?.message);
    setTimeout(done);
  });
  after(async () => log('after'));

  it('shares this', function () {
    log(this.shared, arguments.length, this.test.fn.toString().length);
  });

  for (const name of ['before', 'beforeEach', 'afterEach', 'after']) {
    describe(`a failing ${name}`, () => {
      globalThis[name](() => {
        throw new Error(`from ${name}`);
      });
      it('first', () => log('first after', name));
      it('second', () => log('second after', name));
    });

    describe(`a skip in ${name}`, () => {
      globalThis[name](function () {
        this.skip();
      });
      it('first', () => log('first after a skip in', name));
      it('second', () => log('second after a skip in', name));
    });
  }

  describe('a slow hook', function () {
    this.timeout(20);
    beforeEach(() => new Promise(() => {}));
    it('never starts', () => log('started'));
  });

  describe('a hook that fails its test', () => {
    afterEach(function () {
      this.test.error(new Error('blamed on the test'));
    });
    it('passes first', () => {});
  });
});

describe('a spy on process.cwd', () => {
  const { cwd } = process;
  let calls = 0;
  before(() => void (process.cwd = () => (calls++, cwd())));
  after(() => void (process.cwd = cwd));
  it('has no calls', () => log(calls));
});
