/* global log */
const { AsyncLocalStorage } = require('node:async_hooks');

jest.mock('node:path');

const shared = jest.fn(() => 'made');
const storage = new AsyncLocalStorage();

test('has its mocks reset first', () => {
  log(shared(), shared.mock.calls.length);
  jest.spyOn(Math, 'hypot').mockReturnValue(7);
});
test('has its spies restored first', () => log(Math.hypot() === 7, shared.mock.calls.length));

describe('with spies on what a library might call', () => {
  let spies;
  beforeEach(() => {
    spies = [jest.spyOn(process, 'cwd'), jest.spyOn(Date, 'now'), require('node:path').relative];
  });
  afterEach(() => log(spies.map((spy) => spy.mock.calls.length)));
  test('counts only its own calls', () => void process.cwd());
});

describe('with fake timers', () => {
  beforeEach(() => void jest.useFakeTimers({ now: 0 }));
  afterEach(() => void jest.useRealTimers());
  test('has only its own timers', () => {
    setTimeout(() => log('fired at', Date.now()), 500);
    log(jest.getTimerCount());
    jest.runAllTimers();
  });
});

test('resets modules', () => {
  const first = require('../price.js');
  jest.resetModules();
  log(first === require('../price.js'));
});

describe('with a storage of its own', () => {
  beforeEach((done) => storage.run('from the hook', done));
  test('reads it', () => log(storage.getStore()));
});
