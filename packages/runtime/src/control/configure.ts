import { show } from './arguments.js';
import { misuse } from '../base/misuse.js';
import { isObjectOrFunction } from '../base/reflect.js';
import { runInScope } from '../scope/scope.js';
import { type Configuration, LIMITS, STYLES } from '../model/settings.js';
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
  validate(options, OPTIONS, '');
  if (options.limits) {
    const rules = Object.fromEntries(Object.keys(LIMITS).map((name) => [name, COUNT]));
    validate(options.limits, rules, 'limits.');
  }
  const limits = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const configuration = { ...options, limits: Object.fromEntries(limits) };
  if (fn !== undefined) {
    if (typeof fn !== 'function') throw misuse('configure(options, fn) needs a function as fn.');
    return runInScope({ configuration }, fn);
  }
  state.configurations.push(configuration);
  return () => {
    state.configurations = state.configurations.filter((other) => other !== configuration);
  };
}

type Rule = [wanted: string, test: (value: unknown) => boolean];

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const COUNT: Rule = [
  'a positive whole number, or Infinity',
  (value) => typeof value === 'number' && value >= 1 && Math.floor(value) === value,
];
const OPTIONS: Record<keyof Configuration, Rule> = {
  onFailure: ['a function', (value) => typeof value === 'function'],
  style: [
    /* @__PURE__ */ 'one of '.concat(/* @__PURE__ */ STYLES.join(', ')),
    (value) => STYLES.some((style) => style === value),
  ],
  color: FLAG,
  width: COUNT,
  verbose: FLAG,
  limits: ['an object', isObjectOrFunction],
  redact: [
    'a RegExp, a function or false',
    (value) =>
      value === false ||
      typeof value === 'function' ||
      Object.prototype.toString.call(value) === '[object RegExp]',
  ],
};

function validate(options: unknown, rules: Record<string, Rule>, prefix: string): void {
  if (!isObjectOrFunction(options))
    throw misuse(`configure needs an object, but got ${show(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules).join(', ');
      throw misuse(`configure has no option ${show(prefix + name)}. Use one of ${known}.`);
    }
    if (value !== undefined && !rule[1](value)) {
      throw misuse(`configure: ${prefix}${name} must be ${rule[0]}, but is ${show(value)}.`);
    }
  }
}
