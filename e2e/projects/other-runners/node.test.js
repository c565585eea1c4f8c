import { test } from 'node:test';
import { must } from 'checkmust';

test('fails', () => must(1 > 2));
