import vitest from '@vitest/eslint-plugin';
import checkmust, { assertFunctionNames } from 'checkmust/eslint';

export default [
  checkmust.configs.recommended,
  vitest.configs.recommended,
  { rules: { 'vitest/expect-expect': ['error', { assertFunctionNames }] } },
];
