import { misuse } from '../base/misuse.js';
import { ABSENT } from '../compare/place.js';
import { STRICT } from '../compare/rules.js';
import { parseTolerance, type Tolerance } from '../compare/tolerance.js';
import { describeGap } from '../diff/change.js';
import { isMatcher } from '../value/matchers.js';
import { isKind } from '../value/type-of.js';
import { timeOf } from '../value/types/date.js';
import { typeText, wrongArgument } from './arguments.js';
import { definePredicate } from './define.js';
import { compared, diffOf } from './equal.js';
import type { Want } from './wants.js';

type Widened<Value> = Value extends number ? number : Value extends bigint ? bigint : Value;

/**
 * Whether numbers, dates, or collections of them lie within a tolerance of each other.
 *
 * @example
 * check(near(0.1 + 0.2, 0.3, 1e-9));
 * check(near(totals, [100, 250], { relative: 0.01 }));
 * check(near(order.placedAt, new Date(), 5000));
 */
export const near: <Value extends number | bigint | object>(
  got: Value,
  want: Want<Widened<Value>>,
  tolerance: Tolerance,
) => boolean = /* @__PURE__ */ definePredicate(
  (got: unknown, want: unknown, tolerance: unknown) => {
    const sort = sortOf(got);
    if (sortOf(want) !== sort) {
      throw misuse(`near cannot measure from a ${sort} to a ${sortOf(want)}. Convert one of them.`);
    }
    const margins = parseTolerance(tolerance);
    if (sort === 'date' && margins.relative > 0) {
      throw misuse('dates have no relative tolerance. Give near a number of milliseconds.');
    }
    const outcome = compared(got, want, { ...STRICT, margins });
    for (const difference of outcome.findings.differences) {
      if (difference.reason === 'unreadable') continue;
      const values = [difference.got, difference.want];
      for (const value of values) if (value !== ABSENT && !isMatcher(value)) sortOf(value);
    }
    const { differences } = outcome.findings;
    const [first] = differences;
    if (first && differences.every(({ reason }) => reason === 'class')) {
      throw misuse(
        `near cannot measure from ${typeText(first.got)} to ${typeText(first.want)}. Convert one of them.`,
      );
    }
    return outcome;
  },
  ({ args: [got, want], result, seen, printer }) => {
    const gap = describeGap(got, want, seen.rules);
    if (gap) return `It is ${gap}.`;
    return result ? 'They are within the tolerance.' : diffOf(seen, printer);
  },
);

function sortOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return typeof value;
  if (timeOf(value) !== undefined) return 'date';
  if (isKind(value, 'Array', 'typed', 'bytes', 'Set', 'Map', 'plain', 'instance')) {
    return 'collection';
  }
  throw wrongArgument('near', 'numbers, dates or collections of them', value);
}
