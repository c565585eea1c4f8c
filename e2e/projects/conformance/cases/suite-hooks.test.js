import { check } from 'checkmust';
import { beforeAll, describe, test } from '../runner.js';

test('runs first', () => {});

describe('suite', () => {
  beforeAll(() => void check(false, 'in beforeAll'));
  test('needs the hook', () => {});
});
