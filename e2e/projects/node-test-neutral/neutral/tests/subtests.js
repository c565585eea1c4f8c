const { describe, mock, test } = require('node:test');
const log = require('../log.js')('subtests.js');
const { descend } = require('../price.js');

test('parent', async (t) => {
  await t.test('child', async (t) => {
    await t.test('grandchild', () => descend(0));
  });
  await Promise.all([t.test('first', () => descend(0)), t.test('queued', () => descend(0))]);
});

test('leaves a subtest behind', (t) => {
  void t.test('left behind', () => new Promise((resolve) => setImmediate(resolve)));
});

describe('concurrent', { concurrency: 2 }, () => {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  test('waits', () => opened.then(() => log('released')));
  test('fails', () => descend(1));
  test('releases', () => open());
});

test('mocks a method and the timers', (t) => {
  t.mock.method(Math, 'random', () => 7);
  t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  setTimeout(() => log('fired at', Date.now()), 500);
  t.mock.timers.tick(500);
});
test('finds them restored', () => log(Math.random() === 7, Date.now() > 500));

test('spies on process.cwd', async (t) => {
  const cwd = mock.method(process, 'cwd');
  await t.test('child', () => {});
  log(cwd.mock.callCount());
  cwd.mock.restore();
});
