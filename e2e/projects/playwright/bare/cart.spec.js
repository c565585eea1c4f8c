import { test } from '@playwright/test';
import { must } from 'checkmust';

test('has no set-up', () => must(1 > 2));
