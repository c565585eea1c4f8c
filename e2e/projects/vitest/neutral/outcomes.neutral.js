import { assert, describe, expect, test } from 'vitest';
import { log } from './log.js';

describe('tries', () => {
  let tries = 0;
  test('passes on the third', { retry: 3 }, () => expect(++tries).toBe(3));
  test('fails on each', { retry: 1 }, ({ task }) => expect(task.result.retryCount).toBe(9));
  test('repeats', { repeats: 2 }, ({ task }) => log('repeat', task.result.repeatCount));
  test('fails on one repeat', { repeats: 2 }, ({ task }) => {
    expect(task.result.repeatCount).not.toBe(1);
  });
  test.fails('fails as expected', () => expect(1).toBe(2));
  test.fails('passes against expectation', () => {});
});

describe('skips', () => {
  test.skip('for good', () => log('never'));
  test.todo('for later');
  test.skipIf(true)('on a condition', () => log('never'));
  test('with a reason', ({ skip }) => skip(true, 'no network'));
  test('not at all', ({ skip }) => (skip(false), log('not skipped')));
  test('after a soft failure', ({ skip }) => (expect.soft(1).toBe(2), skip('all the same')));
});

describe('errors', () => {
  test('a diff', () => expect({ a: [1, 2] }).toEqual({ a: [1, 3] }));
  test('from chai', () => assert.isAbove(1, 2));
  test('from a custom matcher', () => expect(3).toBeEven());
  test('after an await', async () => expect(await 1).toBe(2));
  test('a string', () => Promise.reject('only a string'));
  test('nothing', () => Promise.reject());
  test('with properties', () => Promise.reject(Object.assign(new Error('coded'), { code: 7 })));
  test('several', () => Promise.any([Promise.reject(new Error('one')), Promise.reject(2)]));
  test('several soft ones', () => {
    expect.soft(1).toBe(2);
    expect.soft('a').toBe('b');
    throw new TypeError('and a hard one');
  });
  test('a timeout', { timeout: 20 }, ({ signal }) => {
    signal.addEventListener('abort', () => log('aborted'));
    return new Promise(() => {});
  });
  test('with no timeout', { timeout: 0 }, async () => expect(await 1).toBe(2));
  test('a done callback', (done) => done());
  test('an assertion that is not awaited', () => void expect(Promise.resolve(1)).resolves.toBe(2));
  test('a rejection that nobody handles', async () => {
    Promise.reject(new Error('unhandled'));
    await new Promise((resolve) => setTimeout(resolve));
  });
  test('a falsy return value', () => false);
});

describe('assertion counts', () => {
  test('right', () => (expect.assertions(1), expect(1).toBe(1)));
  test('wrong', () => (expect.assertions(2), expect(1).toBe(1)));
  test('none', () => expect.hasAssertions());
  test('local', ({ expect }) => (expect.assertions(2), expect(1).toBe(1)));
});

describe('what a test can see', () => {
  test('annotations and meta', async ({ annotate, task }) => {
    await annotate('a note', 'warning');
    task.meta.owner = 'billing';
  });
  test('its context and task', (context) => {
    log(Object.keys(context), Object.keys(context.task.result), context.task.promises);
    log(expect.getState().currentTestName);
  });
  test('the globals', () => log(Object.keys(globalThis).sort()));
  test('its stack', () => {
    // On one line, so that Vitest's own frames are compared too.
    const frames = new Error().stack.split('\n');
    log(frames.filter((frame) => !frame.includes('node:internal')).join(' | '));
  });
  test('its console', () => console.log('printed by a test'));
});
