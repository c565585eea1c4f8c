import { check } from 'checkmust';
import { limit } from './limit';

test('runs as an ES module', () => {
  check(import.meta.url.endsWith('module.test.ts'));
  check(limit > 5);
});
