// The one way in which options are checked, by the runtime and by the transform.
import { misuse } from './misuse.js';

/** What one option may be. Every option may also be `undefined`. */
export interface Rule {
  /** Completes "it must be". */
  wanted: string;
  accepts(value: unknown): boolean;
}

export type OptionRules<Options = Record<string, unknown>> = Record<keyof Options, Rule>;

export const FLAG: Rule = {
  wanted: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export const FUNCTION: Rule = {
  wanted: 'a function',
  accepts: (value) => typeof value === 'function',
};

/** For an option that another piece of code checks, or that belongs to another tool. */
export const ANYTHING: Rule = { wanted: 'anything', accepts: () => true };

export function oneOf(choices: readonly string[]): Rule {
  const quoted = choices.map((choice) => `'${choice}'`);
  return {
    wanted: `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`,
    accepts: (value) => choices.some((choice) => choice === value),
  };
}

/** Throws for anything but an object whose options are all known, and all accepted by their rules. */
export function validateOptions(
  owner: string,
  options: unknown,
  rules: OptionRules,
  show: (value: unknown) => string,
): void {
  const known = `{ ${Object.keys(rules).join(', ')} }`;
  // By its tag, since a URL or a Buffer passed in place of the options is an object too.
  if (!/Object\]|Module\]/.test(Object.prototype.toString.call(options))) {
    throw misuse(`${owner} takes its options as ${known}, but got ${show(options)}.`);
  }
  const given = options as Record<string, unknown>;
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(rules, name));
  if (unknown !== undefined) throw misuse(`${owner} has no option ${show(unknown)}. Use ${known}.`);
  for (const [name, rule] of Object.entries(rules)) {
    const value = given[name];
    if (value === undefined || rule.accepts(value)) continue;
    throw misuse(`${owner}: ${name} must be ${rule.wanted}, but is ${show(value)}.`);
  }
}
