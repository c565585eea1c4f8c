import { check } from 'checkmust';

import { gross } from '../src/prices';

const early = gross();
check(early === 'mocked');

jest.mock('../src/stock').mock('../src/prices', () => {
  const assert = require('node:assert');
  const { must } = require('checkmust');
  const result = 'mocked';
  must(result.length > 0);
  assert(result.length > 0);
  return { gross: () => result };
});

test('the mock is hoisted', () => {
  check(gross() === 'real');
});
