import { expect, inject, test, vi } from 'vitest';
import { log } from './log.js';
import { hour } from './src/clock.js';

vi.mock('./src/clock.js');
const callback = vi.fn();

test('a module is mocked', () => {
  vi.mocked(hour).mockReturnValue(3);
  callback();
  log(hour(), inject('region'));
});

test('calls are cleared', () => log(callback.mock.calls.length));

test('modules are reset', async () => {
  const before = await import('./src/price.js');
  vi.resetModules();
  log(before === (await import('./src/price.js')));
});

test('fake timers are left on', () => {
  vi.useFakeTimers({ now: 0 });
  setTimeout(callback, 1000);
});

test('and reach the next test', () => {
  log(vi.getTimerCount(), Date.now());
  vi.runAllTimers();
  vi.useRealTimers();
  expect(callback).toHaveBeenCalledOnce();
});

test('polling', async () => {
  let count = 0;
  await expect.poll(() => ++count, { interval: 1, timeout: 30_000 }).toBe(3);
  await vi.waitFor(() => expect(++count).toBe(5), { interval: 1, timeout: 30_000 });
});

test('a stored snapshot', () => expect({ id: 1 }).toMatchSnapshot());
test('a stale snapshot', () => expect({ id: 2 }).toMatchSnapshot());
test('an inline snapshot', () => expect('text').toMatchInlineSnapshot(`"text"`));
test('a stale inline snapshot', () => expect('text').toMatchInlineSnapshot(`"other"`));
