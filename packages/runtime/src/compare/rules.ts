import { misuse } from '../base/misuse.js';
import { parsePattern, type Pattern } from './ignore.js';
import { isKind } from './kinds.js';
import { type Class, isInstance } from '../base/realms.js';
import { type Margins, parseTolerance, type Tolerance } from './tolerance.js';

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

/** The options, checked and parsed. */
export interface Rules {
  patterns: Pattern[] | undefined;
  classes: Class[] | undefined;
  anyOrder: boolean;
  margins: Margins | undefined;
  ignoreCase: boolean;
  omitEmpty: boolean;
  compare: EqualOptions['compare'];
  /** Got may have more than want. */
  partial: boolean;
}

export const STRICT: Rules = {
  patterns: undefined,
  classes: undefined,
  anyOrder: false,
  margins: undefined,
  ignoreCase: false,
  omitEmpty: false,
  compare: undefined,
  partial: false,
};

const OPTIONS = ['ignore', 'anyOrder', 'tolerance', 'ignoreCase', 'omitEmpty', 'compare'];

export function parseRules(options: EqualOptions | undefined): Rules {
  if (options === undefined) return STRICT;
  if (typeof options !== 'object' || options === null) {
    throw misuse(
      "the third argument is an object of options, such as { anyOrder: true }. A message goes to the check: check(equal(got, want), 'message').",
    );
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) {
    throw misuse(`there is no option ${JSON.stringify(unknown)}. Use ${OPTIONS.join(', ')}.`);
  }
  const { ignore = [], tolerance, compare } = options;
  const isIgnorable = (item: unknown): boolean => typeof item === 'string' || isClass(item);
  if (!isKind(ignore, 'Array') || !ignore.every(isIgnorable)) {
    throw misuse("ignore is an array of paths and classes, such as ['orders[*].id', Date].");
  }
  if (compare !== undefined && typeof compare !== 'function') {
    throw misuse('compare is a function: (got, want) => true, false or undefined.');
  }
  const flag = (name: 'anyOrder' | 'ignoreCase' | 'omitEmpty'): boolean => {
    const value = options[name] ?? false;
    if (typeof value !== 'boolean') throw misuse(`${name} is true or false.`);
    return value;
  };
  const patterns = ignore.filter((item) => typeof item === 'string').map(parsePattern);
  const classes = ignore.filter((item) => typeof item !== 'string');
  return {
    patterns: patterns.length > 0 ? patterns : undefined,
    classes: classes.length > 0 ? classes : undefined,
    anyOrder: flag('anyOrder'),
    margins: tolerance === undefined ? undefined : parseTolerance(tolerance),
    ignoreCase: flag('ignoreCase'),
    omitEmpty: flag('omitEmpty'),
    compare,
    partial: false,
  };
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof value.prototype === 'object';
}

export function hasIgnoredClass(value: unknown, { classes }: Rules): boolean {
  return !!classes && classes.some((type) => isInstance(value, type));
}

/** Through upper case, so that `ß` meets `SS`. */
export function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase();
}
