// Adds the transform and the adapter to a Jest configuration that another tool has made.
import { inspect } from 'node:util';
import { misuse } from '../../../../runtime/src/base/misuse.js';
import type { Options } from '../../base/options.js';

interface Config {
  transform?: Record<string, string | [string, unknown]>;
  setupFilesAfterEnv?: string[];
}

const TRANSFORM = 'checkmust/jest-transform';
const ADAPTER = 'checkmust/jest';

/** Jest takes a configuration as an object, a promise, or a function that gives either. */
export function wrapConfig(given: unknown, options: Options): unknown {
  if (typeof given === 'function') return () => wrapConfig((given as () => unknown)(), options);
  if (given instanceof Promise) return given.then((config) => wrapConfig(config, options));
  if (typeof given !== 'object' || given === null)
    throw misuse(`checkmust(config) needs a Jest configuration, but got ${inspect(given)}.`);

  const { transform = {}, setupFilesAfterEnv: setUp = [] } = given as Config;
  if (Object.keys(transform).length === 0) {
    throw misuse(
      "this Jest configuration has no transform to wrap. Wrap what createJestConfig returns, not what it is given. With Jest's own Babel, use the plugin checkmust/babel.",
    );
  }
  const entries = Object.entries(transform).map(([pattern, transformer]) => {
    const isOurs = [transformer].flat()[0] === TRANSFORM;
    return [pattern, isOurs ? transformer : [TRANSFORM, { ...options, transformer }]] as const;
  });
  return {
    ...given,
    transform: Object.fromEntries(entries),
    setupFilesAfterEnv: setUp.includes(ADAPTER) ? setUp : [ADAPTER, ...setUp],
  };
}
