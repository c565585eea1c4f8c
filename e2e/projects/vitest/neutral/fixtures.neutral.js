/* eslint no-empty-pattern: off -- Vitest demands a pattern, even of a fixture that needs nothing. */
import { afterEach, test as base, beforeEach, describe, expect, vi } from 'vitest';
import { isModern, log } from './log.js';

const logged = (name, value) =>
  async function ({}, use) {
    log('up', name);
    await use(value);
    log('down', name);
  };
const auto = (fixture) => base.extend({ automatic: [fixture, { auto: true }] });
const door = { open: () => 'real' };

describe('automatic fixtures', () => {
  auto(async ({}, use) => {
    vi.spyOn(door, 'open').mockReturnValue('spied');
    vi.stubEnv('STAGE', 'stubbed');
    vi.stubGlobal('stage', 'stubbed');
    await use();
  })('come after mocks are reset', () => log(door.open(), process.env.STAGE, globalThis.stage));

  base('and are undone', () => log(door.open(), process.env.STAGE, globalThis.stage));

  auto(async ({}, use) => {
    expect.hasAssertions();
    await use();
  })('may demand an assertion', () => {});

  auto(async ({ skip }, use) => {
    skip('the fixture says why');
    await use();
  })('may skip with a reason', () => log('never'));
});

const test = base.extend({
  worker: [logged('worker', 1), { scope: 'worker' }],
  file: [
    async ({ worker }, use) => {
      log('up file');
      await use(worker + 1);
      log('down file');
    },
    { scope: 'file' },
  ],
  eager: [logged('eager'), { scope: 'file', auto: true }],
  always: [logged('always'), { auto: true }],
  own: logged('own', 3),
  list: [1, 2],
  region: ['south', { injected: true }],
  broken: [
    async ({}) => {
      throw new Error('a shared fixture threw', { cause: new RangeError('its cause') });
    },
    { scope: 'file' },
  ],
  brokenAtOnce: [
    ({}) => {
      throw new Error('a shared fixture threw at once');
    },
    { scope: 'file' },
  ],
  brokenLater: async ({}, use) => {
    await use();
    throw new Error('a teardown threw');
  },
});

describe('every scope', () => {
  beforeEach(() => log('beforeEach'));
  afterEach(() => log('afterEach'));
  test('first', ({ file, own, list, region }) => log('body', file, own, list, region));
  test('second', ({ file, worker }) => log('body', file, worker));
  test.for([1, 2])('row %i', (row, { own }) => log('row', row, own));
  test('a broken set-up', ({ broken }) => log('never', broken));
  test('a set-up that breaks at once', ({ brokenAtOnce }) => log('never', brokenAtOnce));
  test('a broken teardown', ({ brokenLater }) => log('body', brokenLater));
  test.extend({ extra: 4 })('extended again', ({ file, extra }) => log('body', file, extra));
});

describe('overridden', () => {
  test[isModern ? 'override' : 'scoped']({ own: 30 });
  test('in a suite', ({ own }) => log('body', own));
});

base('a bad definition', () => {
  base.extend({ small: logged('small'), large: [({ small }) => small, { scope: 'file' }] });
});

if (isModern) {
  const built = base
    .extend('port', { scope: 'worker' }, 80)
    .extend('server', { scope: 'file' }, async ({ port }, { onCleanup }) => {
      onCleanup(() => log('down server'));
      return `server:${port}`;
    })
    .extend('client', ({ server }) => `client of ${server}`)
    .extend({ idle: [async ({}) => {}, { scope: 'file' }] });
  built('defined by name', ({ client }) => log(client));
  built('never calls use', ({ idle }) => log('never', idle));

  describe('in a hook of the suite', () => {
    built.beforeAll(({ server }) => log('beforeAll', server));
    built('runs', () => log('body'));
  });
  describe('broken in a hook of the suite', () => {
    built.beforeAll(({ idle }) => log('never', idle));
    built('is skipped', () => log('never'));
  });
}
