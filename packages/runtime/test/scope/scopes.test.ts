import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { check, CheckError, collect, must, pack } from '../../src/index.js';
import { createStorage, stackStorage } from '../../src/scope/storage.js';
import { state } from '../../src/scope/state.js';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const summary = (failures) => failures.map(({ path, message }) => [...path, message].join(' › '));

afterEach(() => void (state.storage = undefined));

describe.each([
  ['with AsyncLocalStorage', createStorage],
  ['in a browser', stackStorage],
])('%s', (_, storage) => {
  beforeEach(() => void (state.storage = storage()));

  test('pack returns the very value that its function returns', () => {
    const promise = Promise.resolve();
    expect(pack('a', () => 7)).toBe(7);
    expect(pack('a', () => promise)).toBe(promise);
  });

  test('pack adds no microtask for its caller', async () => {
    const order = [];
    const first = pack('a', async () => {}).then(() => order.push('packed'));
    await Promise.all([first, Promise.resolve().then(() => order.push('plain'))]);
    expect(order).toEqual(['packed', 'plain']);
  });

  test('packs nest, and end when their function throws', () => {
    const failures = collect(() => {
      pack('outer', () => {
        pack('inner', () => check(false, 'a'));
        expect(() => pack('broken', () => JSON.parse(''))).toThrow(SyntaxError);
        check(false, 'b');
      });
      check(false, 'c');
    });
    expect(summary(failures)).toEqual(['outer › inner › a', 'outer › b', 'c']);
  });

  test('collect returns soft failures and then the hard one', () => {
    const failures = collect(() => {
      check(false, 'soft');
      must(false, 'hard');
      check(false, 'never');
    });
    expect(summary(failures)).toEqual(['soft', 'hard']);
  });

  test('a collect that is ended by another error hands its failures outwards', () => {
    const broken = () => {
      check(false, 'kept');
      JSON.parse('');
    };
    const outer = collect(() => expect(() => collect(broken)).toThrow(SyntaxError));
    expect(summary(outer)).toEqual(['kept']);
    expect(() => collect(broken)).toThrow(AggregateError);
  });

  test('concurrent collects each get their own failure', async () => {
    const failing = (message) =>
      collect(async () => {
        await tick();
        check(false, message);
      });
    const lists = await Promise.all([failing('a'), failing('b')]);
    expect(lists.map(summary)).toEqual([['a'], ['b']]);
  });

  test('a waiting collect does not take its caller’s failure', async () => {
    const waiting = collect(tick);
    expect(() => check(false)).toThrow(CheckError);
    expect(await waiting).toEqual([]);
  });

  test('a check that outlives its collect throws', async () => {
    let late;
    collect(() => void (late = tick().then(() => check(false))));
    await expect(late).rejects.toThrow(CheckError);
  });
});

test('with AsyncLocalStorage, packs and collects follow an await', async () => {
  const failures = await collect(() =>
    pack('slow', async () => {
      await tick();
      check(false, 'a');
      check(false, 'b');
    }),
  );
  expect(summary(failures)).toEqual(['slow › a', 'slow › b']);
});

test('pack and collect name what they need', () => {
  expect(() => pack(() => {})).toThrow('pack needs a name and a function');
  expect(() => collect(false)).toThrow('collect needs a function');
});

test('collect lets out whatever else is thrown, even a revoked proxy', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  let same = false;
  try {
    collect(() => {
      throw proxy;
    });
  } catch (error) {
    same = error === proxy;
  }
  expect(same).toBe(true);
});
