/* global log */
const assert = require('node:assert');
const { descend, price } = require('../price.js');

test('passes', () => expect(price(2)).toBe(10));
test('throws', () => descend(2));
test('throws from deeper than the stack limit', () => descend(Error.stackTraceLimit - 3));
test('fails an expect', () => expect({ a: 1 }).toEqual({ a: 2 }));
test('fails an assert', () => assert.strictEqual(1, 2));
test('rejects later', async () => {
  await null;
  descend(0);
});
test('throws a cause', () => {
  throw new Error('outer', { cause: new AggregateError([new Error('inner')], 'middle') });
});
test.each([['text'], [null], [{ code: 1 }]])('throws %p', (value) => {
  throw value;
});
test.each`
  count | total
  ${1}  | ${5}
  ${20} | ${1}
`('prices $count', ({ count, total }) => expect(price(count)).toBe(total));
test('returns a value', () => 5);
test('resolves to a value', async () => false);
test('logs', () => {
  console.log('a line');
  console.warn('a warning');
  log(new Error('in a test').stack, Error.stackTraceLimit);
});

test.skip('is skipped', () => log('skipped'));
test.todo('is still to do');
describe.skip('a skipped block', () => test('inside', () => log('skipped')));
test.failing('should fail, and does', () => descend(0));
test.failing('should fail, but passes', () => {});

test('times out', () => new Promise(() => {}), 20);
test('never calls done', (done) => log(typeof done), 20);
test('calls done', (done) => void setTimeout(done));
test('gives done an error', (done) => done(new Error('to done')));
test('calls done twice', (done) => {
  done();
  done();
});
test('takes done and returns a value', (done) => done() ?? 5);
test('throws in a timer', (done) => {
  setTimeout(() => {
    setTimeout(done);
    descend(0);
  });
});
test('nests a test', () => test('nested', () => {}));

test('counts its assertions', () => {
  expect.assertions(1);
  expect(1).toBe(1);
});
test('has too few assertions', () => expect.assertions(1));
test('has no assertions', () => expect.hasAssertions());

test('matches a snapshot', () =>
  expect({ a: 1 }).toMatchInlineSnapshot(`
{
  "a": 1,
}
`));
test('differs from a snapshot', () => expect(2).toMatchInlineSnapshot(`1`));
test('lacks a snapshot', () => expect(2).toMatchSnapshot());
