/* eslint no-empty-pattern: off -- Vitest demands a pattern, even of a fixture that needs nothing. */
import { AsyncLocalStorage } from 'node:async_hooks';
import * as vitest from 'vitest';
import { isModern, log } from './log.js';

const { afterEach, aroundAll, aroundEach, beforeEach, describe, test, vi } = vitest;
const door = { open: () => 'real' };
const spied = test.extend({
  spy: [
    async ({}, use) => {
      log('up spy');
      await use(vi.spyOn(door, 'open').mockReturnValue('spied'));
      log('down spy');
    },
    { auto: true },
  ],
});

spied('has no around-hook of its own', () => log(door.open()));

describe.runIf(isModern)('around-hooks', () => {
  if (!isModern) return;
  const storage = new AsyncLocalStorage();
  aroundAll(async (runSuite) => {
    log('into the suite');
    await storage.run('suite', runSuite);
    log('out of the suite');
  });
  aroundEach(async (runTest, { task }) => {
    log('into', task.name, storage.getStore());
    await storage.run(task.name, runTest);
    log('out of', task.name, task.result.state, storage.getStore());
  });
  beforeEach(() => log('beforeEach', storage.getStore()));
  afterEach(() => log('afterEach', storage.getStore()));

  spied('with a fixture', () => log(door.open(), storage.getStore()));
  test('retried', { retry: 1 }, () => {
    throw new Error('on each try');
  });
  test('skipped', ({ skip }) => skip('inside a hook'));
  test.concurrent.for([1, 2, 3])('concurrent %i', async () => log(await storage.getStore()));

  describe('that throws', () => {
    aroundEach(() => {
      throw new Error('before the test');
    });
    test('never runs', () => log('never'));
  });
  describe('that forgets the test', () => {
    aroundEach(async () => {});
    test('never runs', () => log('never'));
  });
});
