import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

export default defineConfig(
  // ESLint would load that project's own configuration, whose plugins are not installed here.
  { ignores: ['**/dist', 'e2e/projects/eslint'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  importRules(import.meta.dirname),
  {
    // The main entry runs in browsers.
    files: ['packages/runtime/src/**/*.ts'],
    ignores: ['packages/runtime/src/{kit,runners}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
  {
    // Projects that stand in for users' code, some of it CommonJS with a runner's globals.
    files: ['e2e/projects/**', '**/*.cjs', 'scripts/module-url.js'],
    languageOptions: { globals: { ...globals.jest, ...globals.mocha, ...globals.browser } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['e2e/projects/bun/**'], languageOptions: { globals: { Bun: 'readonly' } } },
  {
    // Playwright reads the fixtures that a function needs from its parameter's pattern.
    files: ['e2e/projects/playwright/**'],
    rules: {
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
    },
  },
);
