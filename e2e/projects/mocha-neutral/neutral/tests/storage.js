// The last file: up to Node 22, a storage in use adds a frame of Node's to later stacks.
const { AsyncLocalStorage } = require('node:async_hooks');
const log = require('../log.js')('storage.js');

describe('a storage of its own', () => {
  const storage = new AsyncLocalStorage();
  beforeEach((done) => storage.run('from the hook', done));
  it('reaches the test', () => log(storage.getStore()));
});
