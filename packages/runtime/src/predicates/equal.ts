import { misuse } from '../base/misuse.js';
import { orUndefined } from '../base/reflect.js';
import { compare } from '../compare/comparison.js';
import { ABSENT, type Difference, type Findings } from '../compare/place.js';
import { type Rules, STRICT } from '../compare/rules.js';
import { diffStructure } from '../diff/structure.js';
import type { Printer } from '../model/printer.js';
import { ReportPrinter } from '../print/printer.js';
import { currentSettings } from '../scope/current-settings.js';
import { installLibraryTypes } from '../value/library/install.js';
import { isKind } from '../value/type-of.js';
import { isIterable, requireTwo, typeText } from './arguments.js';
import { definePredicate } from './define.js';
import { type EqualOptions, parseRules } from './equal-options.js';
import type { Part, Want } from './wants.js';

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

const IN_PART: Rules = /* @__PURE__ */ (() => ({ ...STRICT, partial: true }))();

/** Throws where `got` has all of `part`, and only the way in which that is written keeps it from fitting. */
export function comparedInPart(got: unknown, part: unknown): Compared {
  const outcome = compared(got, part, IN_PART);
  let advice;
  for (const difference of outcome.findings.differences) {
    advice = orUndefined(() => adviceOnForm(difference));
    if (!advice) return outcome;
  }
  if (advice) throw misuse(advice);
  return outcome;
}

function adviceOnForm({ parent, key, got, want }: Difference): string | undefined {
  const fits = (value: unknown): boolean => compared(value, want, IN_PART).result;
  if (got === ABSENT && isKind(parent?.got, 'Map', 'fields') && typeof key === 'string') {
    const map = parent?.got as Map<string, unknown>;
    if (map.has(key) && fits(map.get(key)))
      return `an object describes the properties of ${typeText(map)}, not its entries. Convert it with Object.fromEntries.`;
  }
  if (Array.isArray(want) && isKind(got, 'Set', 'Map', 'bytes', 'typed') && isIterable(got)) {
    if (fits([...got]))
      return `an array describes only an array, not ${typeText(got)}. Convert it with Array.from.`;
  }
  if (typeof got === 'string' && isKind(want, 'RegExp') && got.search(want as RegExp) >= 0)
    return 'a RegExp describes only a RegExp here, not a string. Write where((text) => pattern.test(text)).';
  return undefined;
}

export function diffOf({ findings, rules }: Compared, printer: Printer): string {
  return diffStructure(findings, rules, printer);
}

/**
 * Whether two values are deeply and strictly equal. A failure shows a diff.
 *
 * @example
 * check(equal(order, { id: 7, lines: [] }));
 * check(equal(saved, draft, { ignore: ['id', 'lines[*].id'] }));
 */
export const equal: {
  <Value>(got: Value, want: Want<Value>): boolean;
  /** `want` may lack properties, since `ignore` and `omitEmpty` can leave them out. */
  <Value>(got: Value, want: Part<Value>, options: EqualOptions | undefined): boolean;
} = /* @__PURE__ */ definePredicate(
  (...args: [got: unknown, want: unknown, options?: EqualOptions]) => {
    requireTwo(args, 'equal(got, want)');
    return compared(args[0], args[1], parseRules('equal', args[2]));
  },
  ({ args: [got, want], result, seen, printer }) => {
    if (!result) return diffOf(seen, printer);
    if (typeof got === 'object' && got && got === want) return 'They are the same object.';
    return seen.rules === STRICT ? 'They are equal.' : 'They are equal under these options.';
  },
);

/**
 * Whether `got` has at least what `part` has, at every depth. An array must have the wanted elements
 * in their order, and may have others between them.
 *
 * @example
 * check(like(response, { status: 200, body: { user: { name: 'Ada' } } }));
 */
export const like: <Value>(got: Value, part: Part<Value>) => boolean =
  /* @__PURE__ */ definePredicate(
    (...args: [got: unknown, part: unknown]) => {
      requireTwo(args, 'like(got, part)');
      return comparedInPart(...args);
    },
    ({ result, seen, printer }) => (result ? 'It has all of that.' : diffOf(seen, printer)),
  );

/**
 * The diff that {@link equal} would show, or `''` for equal values. It fails no test.
 *
 * @example
 * const changes = difference(before, after);
 * if (changes) log.info(changes);
 */
export function difference(got: unknown, want: unknown, options?: EqualOptions): string {
  // A bundle may have this and no predicate.
  installLibraryTypes();
  const outcome = compared(got, want, parseRules('difference', options));
  if (outcome.result) return '';
  // Programs keep this text, so it is the same under every runner.
  const settings = { ...currentSettings(), diffStyle: undefined, causes: undefined };
  return new ReportPrinter(settings).write((printer) => diffOf(outcome, printer));
}
