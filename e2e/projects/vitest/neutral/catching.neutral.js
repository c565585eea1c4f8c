// Tests that catch, retry and inspect failed assertions.
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { log as logAny } from './log.js';

const log = (...parts) => logAny('catching', ...parts);

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

test('waitFor calls no method of the values, and nothing that is spied on', async () => {
  class Counter {
    #count = 0;
    #text;
    next = () => ++this.#count;
    toString() {
      return (this.#text ??= `at ${this.#count}`);
    }
  }
  const counter = new Counter();
  const stringify = vi.spyOn(JSON, 'stringify');
  await vi.waitFor(() => expect(counter.next()).toBeGreaterThan(2), { interval: 1 });
  log(String(counter), stringify.mock.calls.filter(([value]) => Array.isArray(value)).length);
});

test('a caught error has its own words and properties', () => {
  const cart = { items: ['pen'] };
  try {
    expect(cart.items.length).toBe(2);
  } catch (error) {
    log(error.message, ...Object.getOwnPropertyNames(error));
  }
});

test('a retried assertion keeps its values alive no longer than its error', async () => {
  const ref = new WeakRef({});
  const isCollected = () => {
    gc();
    expect(ref.deref()).toBeUndefined();
  };
  // Not `waitFor`, which keeps the last error.
  let attempts = 0;
  for (; attempts < 5; attempts++) {
    try {
      isCollected();
      break;
    } catch {
      // Tried again below.
    }
    await sleep(1);
  }
  log('collected', attempts < 5);
});

test('an assertion whose promise is handed on keeps nothing alive', async () => {
  const run = async (item) => {
    await Promise.all([expect(Promise.resolve(item.id)).resolves.toBe(1)]);
    return new WeakRef(item);
  };
  const ref = await run({ id: 1 });
  await sleep(1);
  gc();
  log('collected', ref.deref() === undefined);
});
