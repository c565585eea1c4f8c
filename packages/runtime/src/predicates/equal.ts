import { compare } from '../compare/comparison.js';
import type { Findings } from '../compare/place.js';
import { type EqualOptions, parseRules, type Rules, STRICT } from '../compare/rules.js';
import { type DiffContext, diffStructure } from '../diff/structure.js';
import { misuse } from '../misuse.js';
import { currentSettings } from '../settings.js';
import { definePredicate } from './define.js';

/** The outcome of a predicate that is one comparison. */
export interface Compared {
  result: boolean;
  findings: Findings;
  rules: Rules;
}

export function compared(got: unknown, want: unknown, rules: Rules): Compared {
  const findings = compare(got, want, rules);
  return { result: findings.count === 0, findings, rules };
}

export function diffOf({ findings, rules }: Compared, context: DiffContext): string {
  return diffStructure(findings, rules, context);
}

/** A forgotten argument would be compared as `undefined`, and could pass. */
export function requireArguments(args: readonly unknown[], usage: string): void {
  if (args.length < 2) throw misuse(`an argument is missing. The call is ${usage}.`);
}

/** What may be wanted of a `Value`: the same, but read-only collections will do. */
export type Want<Value> = NoInfer<Value extends readonly unknown[] ? Readonly<Value> : Value>;

/**
 * Whether two values are deeply and strictly equal. A failure shows a diff.
 *
 * @example
 * check(equal(order, { id: 7, lines: [] }));
 * check(equal(saved, draft, { ignore: ['id', 'lines[*].id'] }));
 */
export const equal: <Value>(got: Value, want: Want<Value>, options?: EqualOptions) => boolean =
  /* @__PURE__ */ definePredicate(
    (...args: [got: unknown, want: unknown, options?: EqualOptions]) => {
      requireArguments(args, 'equal(got, want)');
      return compared(args[0], args[1], parseRules(args[2]));
    },
    (context) => {
      if (!context.result) return diffOf(context.seen, context);
      const [got, want] = context.args;
      if (typeof got === 'object' && got && got === want) return 'got and want are the same object';
      return `got and want are equal${context.seen.rules === STRICT ? '' : ' under the options'}`;
    },
  );

/**
 * The diff that {@link equal} would show, or `''` for equal values. It fails no test.
 *
 * @example
 * const changes = difference(before, after);
 * if (changes) log.info(changes);
 */
export function difference(got: unknown, want: unknown, options?: EqualOptions): string {
  const outcome = compared(got, want, parseRules(options));
  return outcome.result ? '' : diffOf(outcome, { settings: currentSettings(), secret: false });
}
