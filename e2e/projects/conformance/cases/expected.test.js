import { check } from 'checkmust';
import { failing } from '../runner.js';

failing('is expected to fail, and does', () => {
  check(false);
});

failing('is expected to fail, but passes', () => {
  check(true);
});
