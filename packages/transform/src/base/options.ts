import { inspect } from 'node:util';
import {
  oneOf,
  type OptionRules,
  type Rule,
  validateOptions,
} from '../../../runtime/src/base/options.js';
import { withSlashes } from './paths.js';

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
  /**
   * `true` adds values and causes to each failed `expect` and `assert` that fails a test. A list of
   * modules, such as `'node:assert'` or `'chai#assert'`, puts diagrams into their errors instead.
   */
  upgrade?: boolean | readonly string[];
  /** Globs or folders, from `root`: only these files are rewritten. Default: all that the host sees. */
  include?: readonly string[];
  /** Globs or folders, from `root`: these files are left as they are. */
  exclude?: readonly string[];
  /** `'text'` captures no values, and `'strip'` removes the checks. Default: `'full'`. */
  mode?: 'full' | 'text' | 'strip';
  /** What to do with code that passes without checking anything. Default: `'warn'`. */
  suspect?: 'warn' | 'fail' | 'off';
  /** The folder that reports give paths from. Default: the host's root, or the working folder. */
  root?: string;
}

type WithoutDefault = 'root' | 'include';

export type ResolvedOptions = Required<Omit<Options, WithoutDefault>> & {
  [Name in WithoutDefault]: Options[Name] | undefined;
};

export const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

const areNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);

const NAMES: Rule = { wanted: 'an array of names', accepts: areNames };
const GLOBS: Rule = { wanted: "an array of globs or folders, such as ['test']", accepts: areNames };
const RULES: OptionRules<Options> = {
  modules: NAMES,
  testFunctions: NAMES,
  upgrade: {
    wanted: 'true, false or an array of names',
    accepts: (value) => typeof value === 'boolean' || areNames(value),
  },
  include: GLOBS,
  exclude: GLOBS,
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
  const chosen: Options = options;
  return {
    modules: chosen.modules?.map(withSlashes) ?? [],
    testFunctions: chosen.testFunctions ?? [],
    retryFunctions: chosen.retryFunctions ?? [],
    upgrade:
      typeof chosen.upgrade === 'object' ? chosen.upgrade.map(withSlashes) : !!chosen.upgrade,
    include: chosen.include,
    exclude: chosen.exclude ?? [],
    mode: chosen.mode ?? 'full',
    suspect: chosen.suspect ?? 'warn',
    root: chosen.root,
  };
}
