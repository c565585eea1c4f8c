import { ownVersion } from './base/cache-key.js';
import { type Rule, ruleFor } from './hosts/eslint/rules.js';

/** Spelled out, so that a configuration needs none of ESLint's types. */
interface Plugin {
  meta: { name: string; version: string };
  rules: Record<'build-errors' | 'build-warnings', Rule>;
  configs: {
    /** Both rules, each with the severity that it has in the build. */
    recommended: {
      name: string;
      plugins: Record<string, object>;
      rules: Record<string, 'error' | 'warn'>;
    };
  };
  /** See {@link assertFunctionNames}. */
  assertFunctionNames: string[];
}

/**
 * For the rule `expect-expect` of the Vitest and Jest plugins: the names that they know, and ours.
 *
 * @example
 * rules: { 'vitest/expect-expect': ['error', { assertFunctionNames }] }
 */
export const assertFunctionNames = [
  'expect',
  'assert',
  'check',
  'must',
  'unwrap',
  'caught',
  'each',
];

/**
 * An ESLint plugin that shows the transform's warnings and errors. It reads the transform's options
 * from `settings.checkmust`.
 *
 * @example
 * // eslint.config.js
 * import checkmust from 'checkmust/eslint';
 * export default [checkmust.configs.recommended];
 */
const checkmust: Plugin = {
  // ESLint's cache is keyed on it.
  meta: { name: 'checkmust', version: ownVersion() },
  rules: {
    'build-errors': ruleFor('errors', "Disallow code at which checkmust's transform stops"),
    'build-warnings': ruleFor('warnings', "Disallow code of which checkmust's transform warns"),
  },
  configs: {
    recommended: {
      name: 'checkmust/recommended',
      plugins: {},
      rules: { 'checkmust/build-errors': 'error', 'checkmust/build-warnings': 'warn' },
    },
  },
  assertFunctionNames,
};
checkmust.configs.recommended.plugins.checkmust = checkmust;

export default checkmust;

// For `require('checkmust/eslint').configs`.
export const { meta, rules, configs } = checkmust;
