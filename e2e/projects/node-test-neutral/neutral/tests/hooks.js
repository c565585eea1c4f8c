const { AsyncLocalStorage } = require('node:async_hooks');
const runner = require('node:test');
const hang = require('../hang.js');
const log = require('../log.js')('hooks.js');

const { after, afterEach, before, beforeEach, describe, test } = runner;

before(() => log('before'));
after(() => log('after'));
beforeEach((t) => log('beforeEach', t.name, new Error('in a hook').stack));
afterEach((t, done) => {
  log('afterEach', t.name, t.passed);
  setTimeout(done);
});

test('has its context as this', function (t) {
  log(this === t, arguments.length, t.fullName);
  process.nextTick(() => log('tick'));
  void Promise.resolve().then(() => log('microtask'));
});

test('has hooks of its own', async (t) => {
  t.before(() => log('t.before', new Error('in t.before').stack));
  t.beforeEach((child) => log('t.beforeEach', child.name));
  t.afterEach((child) => log('t.afterEach', child.name));
  t.after(() => log('t.after'));
  await t.test('child', () => log('child'));
});

for (const name of ['before', 'beforeEach', 'afterEach', 'after']) {
  describe(`a failing ${name}`, () => {
    runner[name](() => {
      throw new Error(`from ${name}`);
    });
    test('first', () => log('first after', name));
    test('second', () => log('second after', name));
  });
}

describe('a slow hook', () => {
  beforeEach(hang, { timeout: 20 });
  test('never starts', () => log('started'));
});

const storage = new AsyncLocalStorage();
storage.run('from the file', () => test('keeps its own storage', () => log(storage.getStore())));
