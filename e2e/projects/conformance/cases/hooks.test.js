import { check } from 'checkmust';
import { afterEach, beforeEach, describe, test } from '../runner.js';

describe('before', () => {
  let runs = 0;
  beforeEach(() => void check(++runs > 1, 'in beforeEach'));
  test('after a failed beforeEach', () => void check(false, 'in the body'));
  test('after a passing beforeEach', () => {});
});

describe('after', () => {
  let runs = 0;
  afterEach(() => void check(++runs > 1, 'in afterEach'));
  test('before a failed afterEach', () => {});
  test('before a passing afterEach', () => {});
});
