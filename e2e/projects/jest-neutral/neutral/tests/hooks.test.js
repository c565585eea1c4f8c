/* global log */
beforeAll(() => log('beforeAll'));
afterAll(() => log('afterAll, first'));
afterAll(async () => log('afterAll, second'));
beforeEach(function () {
  this.fromHook = 'shared';
  log('beforeEach', new Error('in a hook').stack);
});
afterEach(function () {
  log('afterEach', this.fromTest);
});

test('shares this with its hooks', function () {
  log(this.fromHook, arguments.length);
  this.fromTest = 'shared too';
});

describe('nested', () => {
  beforeEach((done) => void setTimeout(done));
  afterEach(function* () {
    log('generator hook', yield Promise.resolve(1));
  });
  test('is a generator', function* () {
    log('generator', yield Promise.resolve(2));
    throw new Error('from a generator');
  });
  test('keeps the order of ticks', () => {
    process.nextTick(() => log('tick'));
    void Promise.resolve().then(() => log('microtask'));
  });
});

describe.each(['beforeAll', 'beforeEach', 'afterEach', 'afterAll'])('a failing %s', (name) => {
  globalThis[name](() => {
    throw new Error(`from ${name}`);
  });
  test('first', () => log('first after', name));
  test('second', () => log('second after', name));
});

describe('a test and a hook that throw the same value', () => {
  afterEach(() => Promise.reject('same'));
  test('reports both', () => Promise.reject('same'));
});

describe('a slow hook', () => {
  beforeEach(() => new Promise(() => {}), 20);
  test('never starts', () => log('started'));
});
