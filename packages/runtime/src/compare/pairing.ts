// Gives each wanted element a partner of its own among the got ones, for as many as possible.
import { candidatesAmong, type Fingerprints, groupByPrint } from './fingerprint.js';
import type { Walk } from './walk.js';

interface Pairing {
  /** Indexes in got and want that can have no other partner. They have not been compared yet. */
  forced: [number, number][];
  /** How many other pairs were found equal. */
  found: number;
  onlyGot: number[];
  onlyWant: number[];
}

type Trial = (got: number, want: number) => boolean;

const NONE = -1;
/** Failed trials left once an element is known to lack a partner. They only improve the diff. */
const AFTER_FAILURE = 300_000;

export function pairUp(walk: Walk, prints: Fingerprints, trial: Trial): Pairing {
  /** For each got element, the wanted one that it serves. */
  const partners = new Int32Array(prints.got.length).fill(NONE);
  const forced: [number, number][] = [];
  const onlyWant: number[] = [];
  const gotGroups = groupByPrint(prints.got);
  const wantGroups = groupByPrint(prints.want);
  const hasWild = gotGroups.has(NaN) || wantGroups.has(NaN);
  const { weights } = prints;
  let patience = Infinity;
  const mayBeIgnored = !!(walk.rules.patterns ?? walk.rules.classes);
  let candidates: ReturnType<typeof candidatesAmong> | undefined;

  /**
   * Frees a partner for `start` by moving others along a chain of second choices. With a matcher or
   * a tolerance, the first partner that fits may be the only one that fits another element.
   */
  const reassign = (start: number): boolean => {
    candidates ??= candidatesAmong(prints.got);
    // For each got element reached, the one whose partner would move to it.
    const reachedFrom = new Map([[NONE, NONE]]);
    const unreached = new Map<number, number[]>();
    const holder = (i: number): number => (i === NONE ? start : partners[i]!);
    for (const from of reachedFrom.keys()) {
      const print = prints.want[holder(from)]!;
      const rest: number[] = [];
      for (const i of unreached.get(print) ?? candidates(print)) {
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

  for (const [print, wants] of wantGroups) {
    const gots = gotGroups.get(print) ?? [];
    if (!hasWild && gots.length === 1 && wants.length === 1) {
      partners[gots[0]!] = wants[0]!;
      forced.push([gots[0]!, wants[0]!]);
    } else if (!Number.isNaN(print)) {
      serve(wants, gots);
    }
  }
  const unserved = (): number[] => [...partners.keys()].filter((i) => partners[i] === NONE);
  if (wantGroups.has(NaN)) serve(wantGroups.get(NaN)!, unserved());
  const found = prints.want.length - onlyWant.length - forced.length;
  return { forced, found, onlyGot: unserved(), onlyWant: onlyWant.sort((a, b) => a - b) };
}
