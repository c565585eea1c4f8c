import { inspect } from 'node:util';
import {
  oneOf,
  type OptionRules,
  type Rule,
  validateOptions,
} from '../../runtime/src/base/options.js';

/** A likely mistake in the source, which does not stop the build. */
export interface Warning {
  /** Says what is wrong and how to mend it. It does not repeat the place. */
  message: string;
  /** Relative to the project. */
  file: string;
  line: number;
  column: number;
}

/** The options that every host takes. */
export interface Options {
  /** Further modules that re-export checkmust: package names, aliases, or paths from `root`. */
  modules?: readonly string[];
  /** Further functions that start a test, besides `test` and `it`, such as `'Deno.test'`. */
  testFunctions?: readonly string[];
  /** Further functions that retry a callback until it stops throwing, such as `'retry.until'`. */
  retryFunctions?: readonly string[];
  /** Modules whose assertions get diagrams too: `'node:assert'`, or `'chai#assert'` for one export. */
  upgrade?: readonly string[];
  /** `'text'` captures no values, and `'strip'` removes the checks. Default: `'full'`. */
  mode?: 'full' | 'text' | 'strip';
  /** What to do with code that passes without checking anything. Default: `'warn'`. */
  suspect?: 'warn' | 'fail' | 'off';
  /** The folder that reports give paths from. Default: the host's root, or the working folder. */
  root?: string;
}

export type ResolvedOptions = Required<Omit<Options, 'root'>> & { root: string | undefined };

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

const NAMES: Rule = {
  wanted: 'an array of names',
  accepts: (value) => Array.isArray(value) && value.every(isName),
};
const RULES: OptionRules<Options> = {
  modules: NAMES,
  testFunctions: NAMES,
  upgrade: NAMES,
  mode: oneOf(['full', 'text', 'strip']),
  root: { wanted: 'the path of a folder', accepts: isName },
  retryFunctions: NAMES,
  suspect: oneOf(['warn', 'fail', 'off']),
};

/** Checks the options and fills in the defaults. `hostRules` are for those that the host reads itself. */
export function resolveOptions(given: unknown, hostRules: OptionRules = {}): ResolvedOptions {
  const options = given ?? {};
  // A copy, since a tool may hand over its configuration as an object of any class.
  const plain = typeof options === 'object' && !Array.isArray(options) ? { ...options } : options;
  validateOptions('the transform', plain, { ...RULES, ...hostRules }, inspect);
  const { modules = [], testFunctions = [], upgrade = [], mode = 'full', root }: Options = options;
  const { retryFunctions = [], suspect = 'warn' }: Options = options;
  return { modules, testFunctions, upgrade, mode, root, retryFunctions, suspect };
}
