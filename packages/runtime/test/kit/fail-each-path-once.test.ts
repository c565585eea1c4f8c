import { setTimeout as sleep } from 'node:timers/promises';
import { equal, must, throws } from 'checkmust';
import { test } from 'vitest';
import { failEachPathOnce } from '../../src/kit/index.js';

/** The messages of the errors that `attempt` throws before it succeeds. */
async function retry(attempt) {
  const errors = [];
  while (errors.length < 20) {
    try {
      await attempt();
      break;
    } catch (error) {
      errors.push(error.message);
    }
  }
  return errors;
}

test('a retry loop meets each path once, however deep the paths part', async () => {
  let step;
  const fault = failEachPathOnce(() => new Error(step));
  const deep = (depth) => (depth ? deep(depth - 1) : fault());
  const write = (name) => ((step = name), deep(30));
  const errors = await retry(() => [write('head'), ['row', 'row'].map(write), write('foot')]);
  must(equal(errors, ['head', 'row', 'foot']));
  must(fault.count === 3);
});

test('a path is the same before and after the first await', async () => {
  const fault = failEachPathOnce();
  const errors = await retry(async () => {
    fault();
    await sleep(1);
    fault();
  });
  must(equal(errors, Array(2).fill('fault injected by failEachPathOnce')));
});

test('paths are told apart through await', async () => {
  const fault = failEachPathOnce();
  const query = async () => (await sleep(1), fault());
  must((await retry(async () => [await query(), await query()])).length === 2);
});

test('a retry that calls itself comes to an end', () => {
  const fault = failEachPathOnce();
  const persist = () => {
    try {
      fault();
    } catch {
      persist();
    }
  };
  persist();
  must(fault.count === 2);
});

test('it stops when disposed, and leaves stack traces as they were', () => {
  const before = [Error.prepareStackTrace, Error.stackTraceLimit];
  const fault = failEachPathOnce();
  must(throws(fault, 'fault injected'));
  fault[Symbol.dispose]();
  fault();
  must(fault.count === 1);
  must(equal([Error.prepareStackTrace, Error.stackTraceLimit], before));
});

test('it takes a function that makes the error', () => {
  must(throws(() => failEachPathOnce(new Error('x')), 'failEachPathOnce takes a function'));
});
