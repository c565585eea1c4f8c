// A recorded value on one line of a given width. What does not fit gives way to what matters.
import { displayWidth } from '../../../runtime/src/print/width.js';
import type { Part, Value, ValueId } from '../trace/format.js';
import type { TraceIndex } from './trace-index.js';

/** What to keep in view when a value has to be cut. */
export interface Focus {
  /** A long string is cut around the first of these that it has. */
  texts: string[];
  matters(value: ValueId, key?: string): boolean;
}

const NO_FOCUS: Focus = { texts: [], matters: () => false };

/** A part that is cut to less than this tells nothing. */
const NARROWEST_PART = 14;

const LONGEST_STUB = 30;

export function describeValue(
  index: TraceIndex,
  id: ValueId,
  width: number,
  focus: Focus = NO_FOCUS,
): string {
  const keyText = ([key]: Part): string =>
    key === null ? '' : typeof key === 'string' ? `${key}: ` : `${fit(key, 30)} => `;

  /** Gives up as soon as the text is too long, since shared parts can make it vast. */
  function whole(id: ValueId, room: number): string | undefined {
    const value = index.value(id);
    const texts: string[] = [];
    let left = room - widthOf(value.text);
    for (const part of value.parts ?? []) {
      const text = left > 0 ? whole(part[1], left - 2) : undefined;
      if (text === undefined) return undefined;
      texts.push(keyText(part) + text);
      left -= widthOf(keyText(part) + text) + 2;
    }
    const text = value.parts ? wrap(value, withCuts(value, new Map(texts.entries()))) : value.text;
    return widthOf(text) <= room ? text : undefined;
  }

  function fit(id: ValueId, room: number): string {
    const value = index.value(id);
    const text = whole(id, room);
    if (text !== undefined) return text;
    if (!value.parts?.length || (value.type === 'error' && widthOf(value.text) + 4 > room))
      return cutAround(value.text, room, focus.texts);

    const { parts } = value;
    const matters = parts.map(([key, part]) =>
      focus.matters(part, typeof key === 'string' ? key : undefined),
    );
    const ranks = parts.map((part, at) =>
      matters[at] ? 0 : value.type === 'array' ? 1 : rankOf(index, value, part),
    );
    const order = [...parts.keys()].sort((a, b) => (ranks[a] as number) - (ranks[b] as number));
    const kept = new Map<number, string>();
    const written = (): string => wrap(value, withCuts(value, kept));
    // With the part in its place, since the marks around it depend on that.
    const roomFor = (at: number): number =>
      room -
      widthOf(
        wrap(value, withCuts(value, new Map(kept).set(at, `${keyText(parts[at] as Part)}?`))),
      ) +
      1;
    for (const at of order) {
      const part = parts[at] as Part;
      const left = roomFor(at);
      const mayCut = left >= NARROWEST_PART && (matters[at] || kept.size === 0);
      const text = mayCut ? fit(part[1], left) : whole(part[1], left);
      if (text !== undefined && widthOf(text) <= left) kept.set(at, keyText(part) + text);
      else if (value.type === 'array') break;
    }
    // A key alone still tells what a table has.
    const [first = 0] = order;
    const key = `${keyText(parts[first] as Part)}…`;
    if (kept.size === 0 && !value.text && value.type === 'object' && roomFor(first) > 0)
      kept.set(first, key);
    // The name of a class is all that is left of its object, so it is not cut as well.
    return cutAround(written(), Math.max(room, LONGEST_STUB), []);
  }

  return fit(id, Math.max(width, 3));
}

/** First come the public properties with simple values, in which an object differs from its kind. */
function rankOf(index: TraceIndex, owner: Value, [key, id]: Part): number {
  const { type, parts } = index.value(id);
  if (type === 'function' || type === 'undefined' || type === 'opaque') return 5;
  if (String(key).startsWith('_')) return 4;
  if (type === 'null' || parts?.length === 0 || index.isConstant(owner, key)) return 3;
  return parts ? 2 : 1;
}

/** The parts that are kept, with marks for the rest. An array's marks count, so its length shows. */
function withCuts({ type, parts = [], omitted = 0 }: Value, kept: Map<number, string>): string[] {
  const places = [...kept.keys()].sort((a, b) => a - b);
  const count = parts.length + omitted;
  if (type !== 'array')
    return [...places.map((at) => kept.get(at) as string), ...(kept.size < count ? ['…'] : [])];
  const mark = (from: number, to: number): string[] =>
    from < to ? [`… ${to - from} ${from > 0 ? 'more' : to < count ? 'before' : 'in all'}`] : [];
  return [
    ...places.flatMap((at, order) => [
      ...mark((places[order - 1] ?? -1) + 1, at),
      kept.get(at) as string,
    ]),
    ...mark((places.at(-1) ?? -1) + 1, count),
  ];
}

function wrap({ type, text }: Value, parts: string[]): string {
  if (parts.length === 0 && text) return type === 'object' ? `${text} {}` : text;
  const inner = parts.join(', ');
  const brackets =
    type === 'array' ? `[${inner}]` : inner === '' || inner === '…' ? `{${inner}}` : `{ ${inner} }`;
  return text ? `${text} ${brackets}` : brackets;
}

/** Cuts a text to a width. The quote or bracket that closes it stays. */
function cutAround(text: string, width: number, wanted: string[]): string {
  if (widthOf(text) <= width) return text;
  const found = wanted.find((piece) => text.includes(piece));
  const at = found === undefined ? 0 : text.indexOf(found);
  if (found !== undefined && at + found.length > width - 2) {
    const from = Math.min(at - Math.floor(width / 4), text.length - width + 2);
    if (from > 2)
      return cutAround(`${text[0]}…${text.slice(from).replace(/^\p{Cs}/u, '')}`, width, []);
  }
  const ending = /('\)|['\]})/])$/.exec(text)?.[0] ?? '';
  return cutToWidth(text, width - ending.length) + ending;
}

/** The start of a text, with `…` if it is wider than `width`. */
export function cutToWidth(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const characters = [...text.slice(0, 2 * Math.max(width, 0))];
  let count = Math.max(width - 1, 0);
  for (
    let over;
    count > 0 && (over = widthOf(characters.slice(0, count).join('')) + 1 - width) > 0;
  ) {
    count -= Math.ceil(over / 2);
  }
  return `${characters.slice(0, Math.max(count, 0)).join('')}…`;
}

/** The columns of a text. Laying out a page measures thousands of texts, nearly all of them simple. */
export function widthOf(text: string): number {
  return /^[ -~…→]*$/.test(text) ? text.length : displayWidth(text);
}
