// Shares the room on a page between the lines of several listings.
import type { ListedLine } from './listing.js';
import { best } from './trace-index.js';

export interface Contender {
  score: number;
  lines: ListedLine[];
}

/** How much of a line's weight its neighbour gets. A fault lies near its evidence as often as on it. */
const SPREAD = 0.85;

/** What a line next to a chosen one gains. Runs of lines read better than scattered ones. */
const ADJACENT = 1.25;

/** Each line that a listing has makes its next worth less, so that a long one leaves room for others. */
const CROWDING = 0.95;

/** Room is left empty rather than filled with lines of less than this share of the best one's worth. */
const LEAST_SHARE = 0.05;

/** The page is taken to be full once so many lines have failed to fit. */
const MOST_MISSES = 20;

/** Such a line is shown only as the head of others. */
const ONLY_OPENS = /^[\s}]*(else|try|finally)[\s{]*$/;

/** A line that only names or copies a value, or starts a variable off empty. */
const SAYS_LITTLE =
  /^\s*((let|const|var) |this\.#?)?([\w$]+( =|:) )?([\w$]+|'[^']*'|"[^"]*"|\[\]|\{\})[,;]?\s*$/;

/** A statement of up to this many lines is shown whole or not at all. */
const LONGEST_WHOLE = 5;

/**
 * Adds the worthiest line of any listing, again and again, for as long as the whole `fits`. The result
 * has the chosen lines of each contender in their order, and none for one that found no room.
 */
export function chooseLines(
  contenders: Contender[],
  fits: (chosen: ListedLine[][]) => boolean,
): ListedLine[][] {
  const listings = contenders.map(({ score, lines }) => {
    const body = lines.slice(
      Math.max(
        0,
        lines.findIndex(({ statement }) => statement),
      ),
    );
    const code = body.filter(({ status }) => status !== 'no-code' && status !== 'inner');
    return { code, worth: spread(code).map((weight) => weight * score), taken: new Set<number>() };
  });
  const chosen = (): ListedLine[][] =>
    listings.map(({ code, taken }) => code.filter((_, at) => taken.has(at)));

  const open = new Set(
    listings.flatMap((listing) => listing.code.map((_, at) => ({ listing, at }))),
  );
  const worthOf = ({
    listing: { worth, taken },
    at,
  }: {
    listing: (typeof listings)[number];
    at: number;
  }): number =>
    (worth[at] as number) *
    (taken.has(at - 1) || taken.has(at + 1) ? ADJACENT : 1) *
    CROWDING ** taken.size;
  const least = LEAST_SHARE * Math.max(...listings.flatMap(({ worth }) => worth));
  for (let misses = 0; misses < MOST_MISSES;) {
    const next = best(open, worthOf);
    if (!next || worthOf(next) < least) break;
    open.delete(next);
    const { code, taken } = next.listing;
    const added = withContext(code, next.at).filter((at) => !taken.has(at));
    for (const at of added) taken.add(at);
    // The mark for a gap takes a line, so a gap of one line saves nothing.
    const gaps = [...code.keys()].filter(
      (at) => !taken.has(at) && taken.has(at - 1) && taken.has(at + 1),
    );
    for (const at of gaps) taken.add(at);
    if (fits(chosen())) continue;
    for (const at of [...added, ...gaps]) taken.delete(at);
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
  // Of a block that did not run, the first line mostly says enough.
  const ran = (at: number): boolean => code[at]?.status === 'ran';
  const shareOf = ({ text }: ListedLine, at: number): number => {
    if (ONLY_OPENS.test(text)) return 0;
    if (!ran(at)) return ran(at - 1) ? 0.8 : 0.3;
    return SAYS_LITTLE.test(text) ? 0.3 : 1;
  };
  return code.map((line, at) => shareOf(line, at) * (weights[at] as number));
}

/** A line with the rest of its statement, and with the `if` or the loop that it hangs on. */
function withContext(code: ListedLine[], at: number): number[] {
  const statementAt = (place: number): number[] => {
    const { statement } = code[place] as ListedLine;
    const own = statement
      ? [...code.keys()].filter((other) => code[other]?.statement === statement)
      : [];
    return own.length > LONGEST_WHOLE ? [own[0] as number, place] : [...own, place];
  };
  const indentOf = (place: number): number => code[place]?.text.search(/\S/) ?? 0;
  const own = statementAt(at);
  const first = Math.min(...own);
  let head = first - 1;
  while (head >= 0 && indentOf(head) >= indentOf(first)) head--;
  return head >= 0 ? [...statementAt(head), ...own] : own;
}
