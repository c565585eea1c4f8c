// Looks for values in lists, by deep equality.
import { Comparison } from './comparison.js';
import { fingerprints } from './fingerprint.js';
import type { Findings } from './place.js';
import { FingerprintIndex } from './fingerprint-index.js';
import { STRICT } from './rules.js';

/** Tests pairs for strict deep equality, and remembers what they share. */
export function equalityTest(): (got: unknown, want: unknown) => boolean {
  const walk = new Comparison(STRICT);
  return (got, want) => walk.trial(got, want);
}

/** For each of `items`, the index of the first element of `pool` that equals it, or -1. */
export function locate(items: readonly unknown[], pool: readonly unknown[]): number[] {
  const prints = fingerprints(items, items === pool ? [] : pool, STRICT);
  const groups = new FingerprintIndex(items === pool ? prints.got : prints.want);
  const same = equalityTest();
  return items.map((item, index) => {
    for (const at of groups.candidates(prints.got[index]!)) if (same(item, pool[at])) return at;
    return -1;
  });
}

/** Steps spent in looking for the closest element. */
const BUDGET = 200_000;

/** The element that differs least from `want`, for a report: finding it runs no user code. */
export function closest(
  list: readonly unknown[],
  want: object,
): { index: number; findings: Findings } | undefined {
  let best;
  let steps = 0;
  for (const [index, element] of list.entries()) {
    const walk = new Comparison(STRICT, true);
    walk.visit(element, want, undefined, undefined);
    const findings = walk.finish();
    const isComparable = findings.differences[0]?.parent !== undefined;
    if (isComparable && findings.count < (best?.findings.count ?? Infinity)) {
      best = { index, findings };
    }
    if ((steps += walk.steps) > BUDGET) break;
  }
  return best;
}
