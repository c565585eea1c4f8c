// Tests that catch, retry and inspect failed assertions, and pass. Each runner runs them.
const assert = require('node:assert');
const { setTimeout: sleep } = require('node:timers/promises');
const { setFlagsFromString } = require('node:v8');
const { runInNewContext } = require('node:vm');

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

function thrownBy(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
}

module.exports = (test, log) => {
  test('a caught assertion runs no getter, trap or method of its values', () => {
    const ran = [];
    class Cart {
      #size = 1;
      size = () => this.#size;
      toString = () => String(ran.push('toString'));
      toJSON = () => ran.push('toJSON');
      [Symbol.for('nodejs.util.inspect.custom')] = () => ran.push('inspect');
    }
    const traps = new Proxy({}, { get: (_, trap) => void ran.push(trap) });
    const cart = new Proxy(new Cart(), traps);
    thrownBy(() => assert.strictEqual(cart.size(), 2));
    log('ran', ...ran);
  });

  test('a caught error has its own words and properties', () => {
    const flag = { on: false };
    const errors = [
      thrownBy(() => assert.equal(flag.on, true)),
      thrownBy(() => assert.strictEqual(flag.on, true, 'mine')),
      thrownBy(() => assert.deepStrictEqual([flag.on], [true])),
    ];
    for (const error of errors) log(error.message, ...Object.getOwnPropertyNames(error));
  });

  test('a retried assertion keeps its values alive no longer than its error', async () => {
    const ref = new WeakRef({});
    let attempts = 0;
    while (thrownBy(() => assert.ok(ref.deref() === undefined, 'alive')) && ++attempts < 5) {
      await sleep(1);
      gc();
    }
    log('collected', attempts < 5);
  });

  test('an assertion whose promise is handed on keeps nothing alive', async () => {
    const start = (item) => [new WeakRef(item), pass(item)];
    const pass = (item) => assert.doesNotReject(Promise.resolve(item.id));
    const [ref, passing] = start({ id: 1 });
    await passing;
    await sleep(1);
    gc();
    log('collected', ref.deref() === undefined);
  });
};
