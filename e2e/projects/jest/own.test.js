const { check, must, pack } = require('checkmust');

test('counts checks beside expect', () => {
  expect.assertions(3);
  check(true);
  expect(1).toBe(1);
  must(true);
});

test('counts too few', () => {
  expect.assertions(2);
  check(true);
});

test('takes a done callback', (done) => {
  pack('slow', () => {
    setTimeout(() => {
      check(false);
      done();
    });
  });
});

test('times out', async () => {
  check(false, 'before the timeout');
  await new Promise(() => {});
}, 50);

test('loads the runtime again', () => {
  jest.resetModules();
  require('checkmust').check(false);
});

test('is a generator', function* () {
  yield Promise.resolve();
  check(false, 'first');
  check(false, 'second');
});
