import { check } from 'checkmust';

import { gross } from '../src/prices';

const early = gross();
check(early === 'mocked');

jest.mock('../src/prices', () => {
  const { must } = require('checkmust');
  const result = 'mocked';
  must(result.length > 0);
  return { gross: () => result };
});

test('the mock is hoisted', () => {
  check(gross() === 'real');
});
