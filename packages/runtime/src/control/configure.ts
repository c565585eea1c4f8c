import { misuse } from '../base/misuse.js';
import {
  FLAG,
  FUNCTION,
  oneOf,
  type OptionRules,
  type Rule,
  validateOptions,
} from '../base/options.js';
import { isObject } from '../base/realms.js';
import { type Configuration, type Limits, STYLES } from '../model/settings.js';
import { escapeString } from '../print/escape.js';
import { format } from '../report/render/format.js';
import { runInScope } from '../scope/scope.js';
import { state } from '../scope/state.js';

/**
 * Changes how failures are reported, until the returned function is called.
 *
 * @example
 * const undo = configure({ style: 'line', onFailure: (failure) => log.warn(format(failure)) });
 */
export function configure(options: Configuration): () => void;
/**
 * Changes how failures are reported inside `fn` alone, and returns what `fn` returns.
 *
 * @example
 * await configure({ style: 'plain' }, () => validate(form));
 */
export function configure<Result>(options: Configuration, fn: () => Result): Result;
export function configure(options: Configuration, fn?: () => unknown): unknown {
  validateOptions('configure', options, RULES, show);
  if (options.limits) validateOptions('configure({ limits })', options.limits, LIMIT_RULES, show);
  const limits = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const configuration = { ...options, limits: Object.fromEntries(limits), format };
  if (fn !== undefined) {
    if (typeof fn !== 'function') throw misuse('configure(options, fn) needs a function as fn.');
    return runInScope({ configuration }, fn);
  }
  state.configurations.push(configuration);
  return () => {
    state.configurations = state.configurations.filter((other) => other !== configuration);
  };
}

/** Not through the printer, which a bundle in mode 'text' goes without. */
function show(value: unknown, isInList = false): string {
  if (typeof value === 'string') return `'${escapeString(value)}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value) && !isInList)
    return `[${value
      .slice(0, 3)
      .map((one) => show(one, true))
      .join(', ')}${value.length > 3 ? ', …' : ''}]`;
  return isObject(value) ? 'an object' : String(value);
}

const COUNT: Rule = {
  wanted: 'a positive whole number, or Infinity',
  accepts: (value) => typeof value === 'number' && value >= 1 && Math.floor(value) === value,
};

/** Of any realm. Not through `value/`, which a bundle in mode 'text' goes without. */
const isRegExp = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object RegExp]';

const LIMIT_RULES: OptionRules<Limits> = {
  depth: COUNT,
  items: COUNT,
  length: COUNT,
  lines: COUNT,
  differences: COUNT,
  failures: COUNT,
};

const RULES: OptionRules<Configuration> = {
  onFailure: FUNCTION,
  style: /* @__PURE__ */ oneOf(STYLES),
  color: FLAG,
  width: COUNT,
  verbose: FLAG,
  limits: { wanted: 'an object', accepts: isObject },
  causes: {
    wanted: "false, or what import { causes } from 'checkmust' gives",
    accepts: (value) => value === false || (isObject(value) && 'isHarmless' in value),
  },
  redact: {
    wanted: 'a RegExp, a function or false',
    accepts: (value) => value === false || typeof value === 'function' || isRegExp(value),
  },
};
