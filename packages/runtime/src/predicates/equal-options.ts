import { misuse } from '../base/misuse.js';
import {
  ANYTHING,
  FUNCTION,
  type OptionRules,
  type Rule,
  validateOptions,
} from '../base/options.js';
import { type Class, isClass } from '../base/realms.js';
import { parsePattern } from '../compare/ignore.js';
import { type Rules, STRICT } from '../compare/rules.js';
import { parseTolerance, type Tolerance } from '../compare/tolerance.js';
import { show } from '../print/printer.js';

/** The options of {@link equal} and {@link difference}. Each applies at every depth. */
export interface EqualOptions {
  /** Paths to leave out, with `*` for any index or key (`'orders[*].id'`), or classes (`Date`). */
  ignore?: readonly (string | Class)[];
  /** Arrays may hold their elements in any order. */
  anyOrder?: boolean;
  /** How far apart numbers and dates may be. */
  tolerance?: Tolerance;
  /** Strings may differ in case. Keys may not. */
  ignoreCase?: boolean;
  /** A property that is `undefined`, `null` or empty is the same as none. */
  omitEmpty?: boolean;
  /** Asked first about each pair of values. Returns `undefined` to leave it to the other rules. */
  compare?: (got: unknown, want: unknown) => boolean | undefined;
}

const IGNORED: Rule = {
  wanted: "an array of paths and classes, such as ['orders[*].id', Date]",
  accepts: (list) =>
    Array.isArray(list) && list.every((item) => typeof item === 'string' || isClass(item)),
};
const FLAG_OR_NULL: Rule = {
  wanted: 'true or false',
  accepts: (value) => value === null || typeof value === 'boolean',
};
const RULES: OptionRules<EqualOptions> = {
  ignore: IGNORED,
  anyOrder: FLAG_OR_NULL,
  tolerance: ANYTHING,
  ignoreCase: FLAG_OR_NULL,
  omitEmpty: FLAG_OR_NULL,
  compare: FUNCTION,
};

export function parseRules(owner: string, options: EqualOptions | undefined): Rules {
  if (options === undefined) return STRICT;
  if (typeof options === 'string') {
    throw misuse(
      "the third argument is an object of options, such as { anyOrder: true }. A message goes to the check: check(equal(got, want), 'message').",
    );
  }
  validateOptions(owner, options, RULES, show);
  const { ignore = [], anyOrder, tolerance, ignoreCase, omitEmpty, compare } = options;
  const patterns = ignore.filter((item) => typeof item === 'string').map(parsePattern);
  const classes = ignore.filter((item) => typeof item !== 'string');
  return {
    patterns: patterns.length > 0 ? patterns : undefined,
    classes: classes.length > 0 ? classes : undefined,
    anyOrder: !!anyOrder,
    margins: tolerance === undefined ? undefined : parseTolerance(tolerance),
    ignoreCase: !!ignoreCase,
    omitEmpty: !!omitEmpty,
    compare,
    partial: false,
  };
}
