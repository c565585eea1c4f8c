import { misuse } from '../../runtime/src/base/misuse.js';
import type { Rule } from '../../runtime/src/base/options.js';
import { wrapConfig } from './hosts/jest/config.js';
import { WrappingTransformer } from './hosts/jest/transformer.js';
import { isName, type Options, resolveOptions } from './base/options.js';

/** The options of `checkmust/jest-transform` in Jest's `transform`. */
export interface JestTransformOptions extends Options {
  /** The transformer that compiles the files, written as in `transform`: alone, or with its options. */
  transformer: string | [name: string, options: object];
}

const TRANSFORMER: Rule = {
  wanted: "a transformer's name, or [name, options]",
  accepts(value) {
    const [name, options = {}, ...rest] = [value].flat<unknown[]>();
    return isName(name) && typeof options === 'object' && options !== null && rest.length === 0;
  },
};

function createTransformer(options: JestTransformOptions): object {
  const resolved = resolveOptions(options, { transformer: TRANSFORMER });
  const { transformer } = (options as Partial<JestTransformOptions> | undefined) ?? {};
  if (transformer === undefined) {
    throw misuse(
      "checkmust/jest-transform needs the option transformer, as in ['checkmust/jest-transform', { transformer: '@swc/jest' }].",
    );
  }
  const [name, innerOptions = {}] = typeof transformer === 'string' ? [transformer] : transformer;
  return new WrappingTransformer(name, innerOptions, resolved);
}

/**
 * A Jest transformer that rewrites checks, and has another one compile the result.
 *
 * @example
 * // jest.config.js
 * transform: { '\\.[jt]sx?$': ['checkmust/jest-transform', { transformer: '@swc/jest' }] }
 */
const factory = { createTransformer };
export default factory;

/**
 * Wraps each transformer of a Jest configuration, such as that of `next/jest`, and adds the adapter
 * that makes `check` soft.
 *
 * @example
 * export default checkmust(nextJest({ dir: '.' })({ testEnvironment: 'jsdom' }));
 */
export function checkmust<Config extends object>(config: Config, options: Options = {}): Config {
  // Now, so that a wrong option points at the configuration.
  resolveOptions(options);
  return wrapConfig(config, options) as Config;
}
