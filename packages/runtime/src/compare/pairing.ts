// Gives each wanted element a partner of its own among the got ones, for as many as possible.
import type { Fingerprints } from './fingerprint.js';
import { NONE, FingerprintIndex } from './fingerprint-index.js';
import type { Walk } from './walk.js';

interface Pairing {
  /** Indexes in got and want that can have no other partner. They have not been compared yet. */
  forced: Iterable<[number, number]>;
  /** How many other pairs were found equal. */
  found: number;
  onlyGot: number[];
  onlyWant: number[];
}

type Trial = (got: number, want: number) => boolean;

/** Failed trials left once an element is known to lack a partner. They only improve the diff. */
const AFTER_FAILURE = 300_000;

export function pairUp(walk: Walk, prints: Fingerprints, trial: Trial): Pairing {
  /** For each got element, the wanted one that it serves. */
  const partners = new Int32Array(prints.got.length).fill(NONE);
  /** For each wanted element, the got one that alone can serve it. */
  const forced = new Int32Array(prints.want.length).fill(NONE);
  const onlyWant: number[] = [];
  const gotGroups = new FingerprintIndex(prints.got);
  const wantGroups = new FingerprintIndex(prints.want);
  const hasWild = gotGroups.first(NaN) !== NONE || wantGroups.first(NaN) !== NONE;
  const { weights } = prints;
  let patience = Infinity;
  const mayBeIgnored = !!(walk.rules.patterns ?? walk.rules.classes);

  /**
   * Frees a partner for `start` by moving others along a chain of second choices. With a matcher or
   * a tolerance, the first partner that fits may be the only one that fits another element.
   */
  const reassign = (start: number): boolean => {
    // For each got element reached, the one whose partner would move to it.
    const reachedFrom = new Map([[NONE, NONE]]);
    const unreached = new Map<number, number[]>();
    const holder = (i: number): number => (i === NONE ? start : partners[i]!);
    for (const from of reachedFrom.keys()) {
      const print = prints.want[holder(from)]!;
      const rest: number[] = [];
      for (const i of unreached.get(print) ?? gotGroups.candidates(print)) {
        if (patience-- <= 0) return false;
        if (reachedFrom.has(i)) continue;
        const isFree = partners[i] === NONE;
        const wasTried = from === NONE && isFree && (isNaN(print) || prints.got[i] === print);
        if (wasTried || !trial(i, holder(from))) {
          rest.push(i);
          continue;
        }
        reachedFrom.set(i, from);
        if (!isFree) continue;
        for (let to = i; to !== NONE; to = reachedFrom.get(to)!) {
          partners[to] = holder(reachedFrom.get(to)!);
        }
        return true;
      }
      unreached.set(print, rest);
    }
    return false;
  };

  /** First come, first served. */
  const serve = (wants: number[], gots: number[]): void => {
    if (weights) {
      gots.sort((a, b) => weights.got[a]! - weights.got[b]!);
      wants.sort((a, b) => weights.want[a]! - weights.want[b]!);
    }
    // Reversed, because removing from the end of an array is cheap.
    const free = gots.reverse();
    for (const j of wants) {
      const isFit = (i: number): boolean =>
        partners[i] === NONE && (trial(i, j) || (patience--, false));
      const at = patience > 0 ? free.findLastIndex(isFit) : NONE;
      if (at !== NONE) {
        partners[free.splice(at, 1)[0]!] = j;
      } else if (!reassign(j)) {
        onlyWant.push(j);
        patience = Math.min(patience, walk.recording || mayBeIgnored ? AFTER_FAILURE : 0);
      }
    }
  };

  const unserved = (): number[] => {
    const indexes = [];
    for (let i = 0; i < partners.length; i++) if (partners[i] === NONE) indexes.push(i);
    return indexes;
  };

  let forcedCount = 0;
  prints.want.forEach((print, j) => {
    if (Number.isNaN(print) || wantGroups.first(print) !== j) return;
    const i = gotGroups.first(print);
    if (!hasWild && i !== NONE && gotGroups.next(i) === NONE && wantGroups.next(j) === NONE) {
      partners[i] = j;
      forced[j] = i;
      forcedCount++;
    } else {
      serve(wantGroups.all(print), gotGroups.all(print));
    }
  });
  if (wantGroups.first(NaN) !== NONE) serve(wantGroups.all(NaN), unserved());
  return {
    forced: pairsIn(forced),
    found: prints.want.length - onlyWant.length - forcedCount,
    onlyGot: unserved(),
    onlyWant: onlyWant.sort((a, b) => a - b),
  };
}

/** One at a time, since a million pairs held at once would outlive the young generation. */
function* pairsIn(gotByWant: Int32Array): Iterable<[number, number]> {
  for (let j = 0; j < gotByWant.length; j++) if (gotByWant[j] !== NONE) yield [gotByWant[j]!, j];
}
