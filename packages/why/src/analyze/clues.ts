// What the two sides of a failed comparison say to look for: the parts that only one of them has.
import { escapeString } from '../../../runtime/src/print/escape.js';
import type { Value, ValueId } from '../trace/format.js';
import type { FailingAssertion } from './failing-assertion.js';
import type { TraceIndex } from './trace-index.js';

export interface Clue {
  /** As a value's text has it, without the quotes of a string. */
  text: string;
  /** Whether it is a piece of a string, and not a whole value. */
  partial?: boolean;
  /** The property that must hold it. Values like `0` and `false` say nothing without one. */
  key?: string;
  /** Whether it is more than the part that differs. Where that came from says less. */
  broad?: boolean;
  /** In place of a text: an object with the same contents as this one. */
  like?: ValueId;
}

export interface Clues {
  /** What the test got and did not expect, the narrowest first. */
  wrong: Clue[];
  /** What it expected and did not get. */
  missing: Clue[];
  /** Where there are no sides to compare: the assertion's strings, as in `assert(!days.has('Friday'))`. */
  mentioned: Clue[];
  /** The names of the properties that differ. */
  keys: string[];
}

/** A comparison that differs in more places than this has no one part to look for. */
const MOST_CLUES = 6;

/** How deep two objects are compared, to tell whether one is a copy of the other. */
const ALIKE_DEPTH = 4;

/** Values that any program has in many places, and lines of a printed object that are only brackets. */
const COMMONPLACE = /^(|-?[12]?\d|true|false|null|undefined|\D|.*[[{]|[\]}]|\[\]|\{\})$/;

export function findClues(index: TraceIndex, { actual: judged, sources }: FailingAssertion): Clues {
  const { actual, expected, report } = index.trace.failure;
  // Whatever was compared, a NaN in the report is hardly ever meant.
  const odd = /\bNaN\b/.test(report) && !expected?.includes('NaN') ? [{ text: 'NaN' }] : [];
  if (actual === undefined || expected === undefined || /^(true|false)$/.test(expected))
    return { wrong: odd, missing: [], mentioned: stringsIn(index, sources), keys: [] };
  const [got, wanted] = [leavesOf(actual), leavesOf(expected)];
  const [surplus, lacking] = [without(got, wanted), without(wanted, got)];
  const isObject = judged !== undefined && got.length > 1 && !!index.value(judged).parts?.length;
  return {
    wrong: [
      ...odd,
      ...cluesIn(surplus, lacking),
      ...(isObject ? [{ text: '', like: judged }] : []),
    ],
    missing: cluesIn(lacking, surplus),
    mentioned: [],
    keys: [...new Set([...surplus, ...lacking].flatMap(({ key }) => key ?? []))].slice(
      0,
      MOST_CLUES,
    ),
  };
}

/** Those of the first source that has any which the code had too. A message for the reader is none. */
function stringsIn(index: TraceIndex, sources: string[]): Clue[] {
  for (const source of sources) {
    const clues = [...new Set(source.match(/(['"`])(\\.|(?!\1)[^\\\n])*\1/g)?.map(unquote))]
      .filter((text) => text.length > 2)
      .slice(0, MOST_CLUES)
      .map((text) => ({ text, partial: true }))
      .filter((clue) => index.trace.values.some((value) => fits(value, clue)));
    if (clues.length > 0) return clues;
  }
  return [];
}

/** The values in a printed object, which has one on each line, or else the text as one value. */
function leavesOf(printed: string): Clue[] {
  if (!/^[^\n]*[[{]\n[^]*\n[\]}]$/.test(printed)) {
    return [{ text: /^(['"]).*\1$/.test(printed) ? unquote(printed) : escapeString(printed) }];
  }
  return printed.split('\n').map((line) => {
    const [, key, value = ''] = /^\s*(?:["']?([\w$#-]+)["']?: )?(.*?),?$/.exec(line) ?? [];
    return { key, text: unquote(value) };
  });
}

function unquote(text: string): string {
  return /^(['"`]).*\1$/.test(text) ? text.slice(1, -1) : text;
}

function without(leaves: Clue[], others: Clue[]): Clue[] {
  const nameOf = ({ key = '', text }: Clue): string => `${key}:${text}`;
  const counts = new Map<string, number>();
  for (const other of others) counts.set(nameOf(other), (counts.get(nameOf(other)) ?? 0) + 1);
  return leaves.filter((leaf) => {
    const left = counts.get(nameOf(leaf)) ?? 0;
    counts.set(nameOf(leaf), left - 1);
    return left <= 0;
  });
}

function cluesIn(leaves: Clue[], others: Clue[]): Clue[] {
  return leaves
    .flatMap(({ key, text }): Clue[] => {
      if (COMMONPLACE.test(text)) return key && !/[[{]$/.test(text) ? [{ key, text }] : [];
      const other = others.find((leaf) => leaf.key === key);
      const piece = other && Number.isNaN(Number(text)) && differingPiece(text, other.text);
      return piece && piece.text !== text
        ? [
            { ...piece, partial: true },
            { text, broad: true },
          ]
        : [{ text }];
    })
    .slice(0, MOST_CLUES);
}

/** Where `text` differs from `other`, with just enough around it to be found in `text` alone. */
function differingPiece(text: string, other: string): Clue | undefined {
  let start = 0;
  while (start < text.length && text[start] === other[start]) start++;
  let end = text.length;
  const shift = other.length - text.length;
  while (end > start && end + shift > start && text[end - 1] === other[end + shift - 1]) end--;
  // Where the other text only has more, the piece is just the seam at which that is missing.
  const broad = start === end;
  for (; start >= 0 || end <= text.length; start--, end++) {
    const piece = text.slice(Math.max(start, 0), end).trim();
    if (piece.length >= 2 && !other.includes(piece)) return { text: piece, broad };
  }
  return undefined;
}

/** Whether a value itself, and not a part of it, is what a clue describes. */
function fits({ type, text }: Value, clue: Clue): boolean {
  // A date is an object whose text is its time.
  const isText = type === 'string' || (type === 'object' && /^\d/.test(text));
  if (clue.partial) return isText && unquote(text).includes(clue.text);
  return (type === 'string' ? unquote(text) : text) === clue.text;
}

function isAlike(index: TraceIndex, first: ValueId, second: ValueId, depth: number): boolean {
  if (first === second || depth === 0) return true;
  const [a, b] = [index.value(first), index.value(second)];
  if (a.type !== b.type || a.text !== b.text || a.parts?.length !== b.parts?.length) return false;
  return (a.parts ?? []).every(([key, part], at) => {
    const other = b.parts?.[at];
    return other?.[0] === key && isAlike(index, part, other[1], depth - 1);
  });
}

/** Tells whether a value is, or holds at any depth, one of the clues. `name` is what it was read as. */
export type Holds = (value: ValueId | undefined, name?: string) => boolean;

export function holding(index: TraceIndex, clues: Clue[]): Holds {
  const keyed = clues.filter((clue) => clue.key !== undefined);
  const plain = clues.filter((clue) => clue.key === undefined && clue.like === undefined);
  const models = clues.flatMap(({ like }) => like ?? []);
  const held: boolean[] = [];
  const holds: Holds = (id, name) =>
    id !== undefined &&
    (held[id] === true ||
      keyed.some((clue) => clue.key === name?.split('.').at(-1) && fits(index.value(id), clue)));
  // A value comes after its parts, so one pass settles them all.
  for (const value of clues.length > 0 ? index.trace.values : []) {
    held.push(
      plain.some((clue) => fits(value, clue)) ||
        models.some((model) => isAlike(index, held.length, model, ALIKE_DEPTH)) ||
        (value.parts ?? []).some(([key, id]) =>
          holds(id, typeof key === 'string' ? key : undefined),
        ),
    );
  }
  return holds;
}
