import { assume, check, each, knownIssue, must } from 'checkmust';

const cores = 2;

test('skips from a row', () => {
  each([4, 1], (needed) => {
    assume(cores >= needed, 'needs a big machine');
    must(false);
  });
});

test('skips from a known issue', () => {
  knownIssue('slow', () => assume(cores > 2));
});

test('a known issue', () => {
  knownIssue('miscounts', () => check(cores === 3));
});

test('a fixed issue', () => {
  knownIssue('miscounts', () => check(cores === 2));
});
