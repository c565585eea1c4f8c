import { test as base, mergeTests } from '@playwright/test';
import { test as soft } from 'checkmust/playwright';

const own = base.extend<{ total: number }>({ total: 40 });

export const test = mergeTests(soft, own);
