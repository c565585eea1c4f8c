import { afterAll, afterEach, beforeAll, beforeEach, describe, test } from 'vitest';
import { onTestFailed, onTestFinished } from 'vitest';
import { log } from './log.js';

function hooks(name) {
  beforeAll(() => (log('beforeAll', name), () => log('undo beforeAll', name)));
  beforeEach(() => (log('beforeEach', name), () => log('undo beforeEach', name)));
  afterEach(({ task }) => log('afterEach', name, task.result.state));
  afterAll(() => log('afterAll', name));
}

function fail(message) {
  throw new Error(message);
}

hooks('first');
hooks('second');

describe('nested', () => {
  hooks('inner');
  test('passes', () => {
    onTestFinished(() => log('finished 1'));
    onTestFinished(() => log('finished 2'));
    onTestFailed(() => log('never'));
  });
  test('fails', () => {
    onTestFinished(({ task }) => log('finished', task.result.state));
    onTestFailed(({ task }) => log('failed', task.result.errors.length));
    fail('in the body');
  });
  test('fails when it has finished', () => {
    onTestFinished(() => fail('in onTestFinished'));
    onTestFailed(() => fail('in onTestFailed'));
  });
});

describe.each(Object.entries({ beforeAll, beforeEach, afterEach, afterAll }))(
  '%s',
  (name, hook) => {
    describe('throws', () => {
      hook(() => fail(`in ${name}`));
      test('one', () => log('body'));
    });
    describe('hangs', () => {
      hook(() => new Promise(() => {}), 20);
      test('one', () => log('body'));
    });
  },
);

describe('skipped from beforeEach', () => {
  beforeEach(({ skip }) => skip('the hook says why'));
  test('one', () => log('never'));
});
