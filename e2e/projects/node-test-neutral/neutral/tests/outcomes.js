const assert = require('node:assert');
const { describe, test } = require('node:test');
const hang = require('../hang.js');
const log = require('../log.js')('outcomes.js');
const { descend, price } = require('../price.js');

test('passes', () => assert.equal(price(2), 10));
test('throws', () => descend(2));
test('throws from near the stack limit', () => descend(Error.stackTraceLimit - 4));
test('fails an assert', () => assert.deepStrictEqual({ a: 1 }, { a: 2 }));
test('rejects later', async () => {
  await null;
  descend(0);
});
test('throws a cause', () => {
  throw new Error('outer', { cause: new Error('inner') });
});
for (const value of ['text', null, { code: 1 }]) {
  test(`throws ${JSON.stringify(value)}`, () => {
    throw value;
  });
}
test('returns false', () => false);
test(function namedByItsFunction(t) {
  t.diagnostic('a diagnostic');
  log(t.name, new Error('in a test').stack);
});

test('is skipped', { skip: 'for a reason' }, () => log('skipped'));
test('skips itself', (t) => t.skip('for its own reason'));
test('skips itself, then throws', (t) => {
  t.skip();
  descend(0);
});
test('is to do, and fails', { todo: 'some day' }, () => descend(0));
test('marks itself to do', (t) => t.todo('later'));
test('should fail, and does', { expectFailure: true }, () => descend(0));
test('should fail, but passes', { expectFailure: true }, () => {});
test('has no function');
describe('a skipped suite', { skip: true }, () => test('inside', () => log('skipped')));

test('times out', { timeout: 20 }, hang);
// Without a stack, since any `--import` changes the frames of Node's loader.
const reason = Object.assign(new Error('stopped'), { stack: 'stopped' });
test('is aborted', { signal: AbortSignal.abort(reason) }, () => log('aborted'));
test('calls done', (_, done) => void setTimeout(done));
test('gives done an error', (_, done) => done(new Error('to done')));
test('takes done and returns a promise', async (_, done) => done());

test('keeps its plan', (t) => {
  t.plan(1);
  t.assert.ok(true);
});
test('misses its plan', { plan: 2 }, (t) => t.assert.ok(true));
test('lacks a snapshot', (t) => t.assert.snapshot({ a: 1 }));

// Last, since Node 20 cancels the tests after it.
test('throws in a timer', (_, done) => void setTimeout(() => descend(0), 0, done));
