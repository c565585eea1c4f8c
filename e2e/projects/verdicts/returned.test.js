import { check, each, equal, rejects } from 'checkmust';
import { settles } from './predicates.js';

it('fails: a false predicate', () => equal({ id: 1 }, { id: 2 }));
it('fails: an async body', async () => equal({ id: 3 }, { id: 4 }));
it('fails: a promise', () => rejects(Promise.resolve('fine')));
it('fails: an imported predicate', () => settles(false));
it('fails: a row', () => {
  each([5, 6], (id) => equal({ id }, { id: 5 }));
});

// Jest itself fails a test that returns anything but a promise.
it('passes: a true predicate', async () => equal(1, 1));
it('passes: a true promise', () => rejects(Promise.reject(new Error('expected'))));
it('passes: its own false', async () => {
  check(!equal(1, 2));
  void equal(1, 2);
  return false;
});
