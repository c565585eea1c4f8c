import { check } from 'checkmust';
import { afterEach, beforeEach, describe, info, test } from '../runner.js';

const shouldPass = () => info().title.includes('passing');

describe('before', () => {
  beforeEach(() => void check(shouldPass(), 'in beforeEach'));
  test('after a failed beforeEach', () => void check(false, 'in the body'));
  test('after a passing beforeEach', () => {});
});

describe('after', () => {
  afterEach(() => void check(shouldPass(), 'in afterEach'));
  test('before a failed afterEach', () => {});
  test('before a passing afterEach', () => {});
});
