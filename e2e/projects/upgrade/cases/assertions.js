// Mocha and node:test run these.
const assert = require('node:assert');
const { expect } = require('chai');

const it = globalThis.it ?? require('node:test').it;
const user = { name: 'ada', roles: ['editor'] };

it('fails: a condition', () => {
  assert(user.roles.includes('root'));
});

it('fails: a diff', () => {
  assert.deepStrictEqual(user.roles.concat(user.name), ['editor']);
});

it('fails: a property', () => {
  expect(user.roles.includes('root')).to.be.true; // eslint-disable-line @typescript-eslint/no-unused-expressions
});

it('fails: the context', function (done) {
  // Mocha gives a callback, and node:test its context.
  if (typeof done === 'function') assert.equal(user.roles.length, 2);
  else done.assert.equal(user.roles.length, 2);
});

it('the messages that code can catch', () => {
  const messages = [
    () => {
      assert(user.roles.length > 1);
    },
    () => assert.ok(user.roles.length > 1, 'mine'),
    () => {
      assert.ok(
        user.roles.length > 1 && // two lines
          user.name,
      );
    },
    () => assert.equal(user.name, 'kim'),
  ].map((fails) => {
    try {
      return fails();
    } catch (error) {
      return error.message;
    }
  });
  require('node:fs').writeFileSync(process.env.MESSAGES, JSON.stringify(messages));
});
