import { check } from 'checkmust';

test('fails a check', () => void check(1 === 2));
