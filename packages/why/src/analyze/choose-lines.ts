// Shares the room on a page between the lines of several listings.
import type { ListedLine } from './listing.js';
import { best } from './trace-index.js';

export interface Contender {
  score: number;
  lines: ListedLine[];
}

/** How much of a line's weight its neighbour gets. A fault lies near its evidence as often as on it. */
const SPREAD = 0.75;

/** What a line next to a chosen one gains. Runs of lines read better than scattered ones. */
const ADJACENT = 1.25;

/**
 * Adds the worthiest line of any listing, again and again, for as long as the whole `fits`. The result
 * has the chosen lines of each contender in their order, and none for one that found no room.
 */
export function chooseLines(
  contenders: Contender[],
  fits: (chosen: ListedLine[][]) => boolean,
): ListedLine[][] {
  const listings = contenders.map(({ score, lines }) => {
    const code = lines.filter(({ status }) => status !== 'no-code' && status !== 'inner');
    return { code, worth: spread(code).map((weight) => weight * score), taken: new Set<number>() };
  });
  const chosen = (): ListedLine[][] =>
    listings.map(({ code, taken }) => code.filter((_, at) => taken.has(at)));

  const open = new Set(
    listings.flatMap((listing) => listing.code.map((_, at) => ({ listing, at }))),
  );
  for (let misses = 0; open.size > 0 && misses < 20;) {
    const next = best(open, ({ listing: { worth, taken }, at }) => {
      return (worth[at] as number) * (taken.has(at - 1) || taken.has(at + 1) ? ADJACENT : 1);
    });
    if (!next) break;
    open.delete(next);
    const { code, taken } = next.listing;
    const added = withContext(code, next.at).filter((at) => !taken.has(at));
    for (const at of added) taken.add(at);
    if (fits(chosen())) continue;
    for (const at of added) taken.delete(at);
    misses++;
  }
  return chosen();
}

function spread(code: ListedLine[]): number[] {
  const weights = code.map(({ weight }) => weight);
  for (const order of [[...code.keys()], [...code.keys()].reverse()]) {
    let carried = 0;
    for (const at of order)
      weights[at] = carried = Math.max(weights[at] as number, carried * SPREAD);
  }
  return weights.map((weight, at) => (code[at]?.status === 'ran' ? weight : weight * 0.6));
}

/** A line, with the one that its block hangs on: a body makes no sense without its `if`. */
function withContext(code: ListedLine[], at: number): number[] {
  const indentOf = (line: number): number => code[line]?.text.search(/\S/) ?? 0;
  let head = at - 1;
  while (head > 0 && indentOf(head) >= indentOf(at)) head--;
  return head > 0 ? [head, at] : [at];
}
