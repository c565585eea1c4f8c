const { check, knownIssue } = require('checkmust');
const { golden } = require('checkmust/kit');

const it = globalThis.it ?? require('node:test').it;

it('negates golden', () => {
  for (const text of ['a', 'b']) check(!golden(text, 'negated.txt'));
});

it('knows that a file is missing', () => {
  knownIssue('not written yet', () => check(golden('a', 'known.txt')));
});

it('fails on a missing file', () => {
  check(golden('a', 'reported.txt'));
});
