/* global log */
jest.retryTimes(1);

let open;
const opened = new Promise((resolve) => (open = resolve));

beforeEach(() => log('beforeEach'));

test.concurrent('waits for the next', async function () {
  log('waiting', typeof this, new Error('in a concurrent test').stack);
  await opened;
});
test.concurrent('fails', async () => {
  open();
  throw new Error('concurrently');
});
test.concurrent.each([1, 2, 3, 4, 5])('is row %i, beyond the limit', async (row) => log(row));
test.concurrent.skip('is skipped', async () => log('skipped'));
test.concurrent.failing('should fail', () => Promise.reject(new Error('as expected')));
test('is sequential', () => log('sequential'));
