import { must } from 'checkmust';
import { test } from 'vitest';

test('fails a must', () => must(Math.PI < 3));
