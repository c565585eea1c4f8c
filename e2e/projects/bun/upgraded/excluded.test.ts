import { test } from 'bun:test';
import { check } from 'checkmust';

test('is left out', () => void check(1 > 2));
