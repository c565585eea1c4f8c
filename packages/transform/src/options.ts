import { inspect } from 'node:util';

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
  /** Modules whose assertions get diagrams too: `'node:assert'`, or `'chai#assert'` for one export. */
  upgrade?: readonly string[];
  /** `'text'` captures no values, and `'strip'` removes the checks. Default: `'full'`. */
  mode?: 'full' | 'text' | 'strip';
  /** The folder that reports give paths from. Default: the host's root, or the working folder. */
  root?: string;
}

export type ResolvedOptions = Required<Omit<Options, 'root'>> & { root: string | undefined };

type Rule = [wanted: string, test: (value: unknown) => boolean];

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const NAMES: Rule = ['an array of names', (value) => Array.isArray(value) && value.every(isName)];
const RULES: Record<keyof Options, Rule> = {
  modules: NAMES,
  testFunctions: NAMES,
  upgrade: NAMES,
  mode: [
    "'full', 'text' or 'strip'",
    (value) => value === 'full' || value === 'text' || value === 'strip',
  ],
  root: ['the path of a folder', isName],
};

export function optionError(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`checkmust: option '${name}' must be ${wanted}, but is ${inspect(value)}.`);
}

/** Checks the options and fills in the defaults. `extraKeys` are those that the host reads itself. */
export function resolveOptions(given: unknown, extraKeys: readonly string[] = []): ResolvedOptions {
  const options = given ?? {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new TypeError(`checkmust: the options must be an object, but are ${inspect(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (extraKeys.includes(name)) continue;
    if (!Object.hasOwn(RULES, name)) {
      const known = [...Object.keys(RULES), ...extraKeys].join(', ');
      throw new TypeError(`checkmust: there is no option ${inspect(name)}. Use one of ${known}.`);
    }
    const [wanted, test] = RULES[name as keyof Options];
    if (value !== undefined && !test(value)) throw optionError(name, wanted, value);
  }
  const { modules = [], testFunctions = [], upgrade = [], mode = 'full', root }: Options = options;
  return { modules, testFunctions, upgrade, mode, root };
}
