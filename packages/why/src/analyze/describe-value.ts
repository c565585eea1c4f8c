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
    let left = room - displayWidth(value.text);
    for (const part of value.parts ?? []) {
      const text = left > 0 ? whole(part[1], left - 2) : undefined;
      if (text === undefined) return undefined;
      texts.push(keyText(part) + text);
      left -= displayWidth(keyText(part) + text) + 2;
    }
    const text = value.parts ? wrap(value, value.omitted ? [...texts, '…'] : texts) : value.text;
    return displayWidth(text) <= room ? text : undefined;
  }

  function fit(id: ValueId, room: number): string {
    const value = index.value(id);
    const text = whole(id, room);
    if (text !== undefined) return text;
    if (!value.parts?.length) return cutAround(value.text, room, focus.texts);

    const { parts } = value;
    const matters = parts.map(([key, part]) =>
      focus.matters(part, typeof key === 'string' ? key : undefined),
    );
    const order = [...parts.keys()].sort((a, b) => Number(matters[b]) - Number(matters[a]));
    const kept = new Map<number, string>();
    const written = (): string => {
      const texts = parts.map((_, at) => kept.get(at) ?? '…');
      if (value.omitted) texts.push('…');
      // The order of properties means nothing, so one mark at the end stands for all that are cut.
      if (value.type !== 'array') texts.sort((a, b) => Number(a === '…') - Number(b === '…'));
      return wrap(
        value,
        texts.filter((text, at) => text !== '…' || texts[at - 1] !== '…'),
      );
    };
    for (const at of order) {
      const part = parts[at] as Part;
      const left = room - displayWidth(written() + keyText(part)) - 2;
      const mayCut = left >= NARROWEST_PART && (matters[at] || kept.size === 0);
      const text = mayCut ? fit(part[1], left) : whole(part[1], left);
      if (text !== undefined) kept.set(at, keyText(part) + text);
      if (displayWidth(written()) > room) kept.delete(at);
      if (!kept.has(at) && value.type === 'array') break;
    }
    return cutAround(written(), room, []);
  }

  return fit(id, Math.max(width, 3));
}

function wrap({ type, text }: Value, parts: string[]): string {
  if (parts.length === 0 && text) return type === 'object' ? `${text} {}` : text;
  const inner = parts.join(', ');
  const brackets =
    type === 'array' ? `[${inner}]` : inner === '' || inner === '…' ? `{${inner}}` : `{ ${inner} }`;
  return text ? `${text} ${brackets}` : brackets;
}

/** Cuts a text to a width. Its last character stays, since that closes a string or a bracket. */
function cutAround(text: string, width: number, wanted: string[]): string {
  if (displayWidth(text) <= width) return text;
  const found = wanted.find((piece) => text.includes(piece));
  const at = found === undefined ? 0 : text.indexOf(found);
  if (found !== undefined && at + found.length > width - 2) {
    const from = Math.min(at - Math.floor(width / 4), text.length - width + 2);
    if (from > 2)
      return cutAround(`${text[0]}…${text.slice(from).replace(/^\p{Cs}/u, '')}`, width, []);
  }
  return cutToWidth(text, width - 1) + [...text].at(-1);
}

/** The start of a text, with `…` if it is wider than `width`. */
export function cutToWidth(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  const kept = [...text].slice(0, Math.max(width - 1, 0));
  while (kept.length > 0 && displayWidth(kept.join('')) >= width) kept.pop();
  return `${kept.join('')}…`;
}
