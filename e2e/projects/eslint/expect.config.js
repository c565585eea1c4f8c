import vitest from '@vitest/eslint-plugin';
import { assertFunctionNames } from 'checkmust/eslint';
import jest from 'eslint-plugin-jest';

const rule = ['error', process.env.CURED ? { assertFunctionNames } : {}];

export default [
  {
    plugins: { vitest, jest },
    rules: { 'vitest/expect-expect': rule, 'jest/expect-expect': rule },
  },
];
