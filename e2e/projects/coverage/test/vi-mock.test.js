import { check } from 'checkmust';
import { vi } from 'vitest';
import { gross } from '../src/prices';

const early = gross();
check(early === 'mocked');

vi.mock('../src/prices', async () => {
  const { must } = await import('checkmust');
  const result = 'mocked';
  must(result.length > 0);
  return { gross: () => result };
});

test('the mock is hoisted', () => {
  check(gross() === 'real');
});
