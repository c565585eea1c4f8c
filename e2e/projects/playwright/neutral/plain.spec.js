import { expect, test as plain } from '@playwright/test';
import { test as soft } from 'checkmust/playwright';
import { log } from './log.js';

const logged = (name) =>
  async function ({}, use) {
    log(`${name} up`);
    await use(name);
    log(`${name} down`);
  };

const test = (process.env.SET_UP ? soft : plain).extend({
  own: logged('own'),
  automatic: [logged('automatic'), { auto: true }],
  shared: [logged('shared'), { scope: 'worker' }],
});

test.beforeAll(() => log('beforeAll'));
test.beforeEach(() => log('beforeEach'));
test.afterEach(({}, { status }) => log(`afterEach ${status}`));
test.afterAll(() => log('afterAll'));

test('passes', ({ own, shared }) => log(own + shared));
test('skips', () => test.skip());
test.fail('is expected to fail', () => expect(1).toBe(2));

test('fails softly, then throws, on its first try', async ({}, { retry }) => {
  await test.step('a step', () => expect.soft(retry).toBe(1));
  if (retry === 0) throw new RangeError('late');
});

test('throws at once', () => {
  throw new TypeError('early');
});
