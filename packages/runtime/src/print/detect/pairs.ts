// A name and its value, in the forms that are not a property: `['--token', t]`, `{ name, value }`.
import { partsOf } from '../../value/view.js';
import { isWords, looksRandom } from './looks.js';

export type Part = [key: unknown, part: unknown];
export type Pair = [name: string, value: string];

/** Elements looked at in a list that has a name. */
const LISTED = 12;
export const NAME_KEY = /^(?:name|key|header)$/i;
/** The private members of a JSON Web Key. */
const JWK_PRIVATE = /^(?:[dpqk]|d[pq]|qi)$/;
/** A list of header names, as in a CORS setting, has `authorization` followed by one of these. */
const HEADER_NAME = /^(?:x-|content-|accept|proxy-|set-|user-|cache-|if-|www-)[a-z-]*$|^[a-z]+$/i;

/** The pair that an object such as `{ name: 'sid', value: '…' }` stands for. */
export function pairOfRecord(parts: Part[]): Pair | undefined {
  const find = (pattern: RegExp): unknown =>
    parts.find(([key]) => typeof key === 'string' && pattern.test(key))?.[1];
  const [name, value] = [find(NAME_KEY), find(/^value$/i)];
  return typeof name === 'string' && typeof value === 'string' ? [name, value] : undefined;
}

/** The pairs among the parts of one object, whether or not their names are those of secrets. */
export function pairsAmong(parts: Part[]): Pair[] {
  const isJwk = parts.some(([key]) => key === 'kty');
  const record = pairOfRecord(parts);
  const pairs = record ? [record] : [];
  parts.forEach(([key, value], index) => {
    // As in `keys: [current, previous]`.
    if (typeof key === 'string' && Array.isArray(value)) {
      for (const [, element] of partsOf(value, LISTED))
        if (typeof element === 'string' && looksRandom(element)) pairs.push([key, element]);
    }
    if (typeof value !== 'string') return;
    if (isJwk && typeof key === 'string' && JWK_PRIVATE.test(key))
      pairs.push(['privateKey', value]);
    const before = parts[index - 1]?.[1];
    if (typeof key === 'number' && typeof before === 'string' && isValueOf(before, value, key))
      pairs.push([before, value]);
  });
  return pairs;
}

/** A list may as well be one of names only, such as `['password', 'email']`. */
function isValueOf(name: string, value: string, index: number): boolean {
  if (!/^[\w.-]{1,100}$/.test(name)) return false;
  if (name.startsWith('-')) return !name.startsWith('--no-') && !value.startsWith('-');
  if (index % 2 === 0) return false;
  if (isHeader(name)) return !HEADER_NAME.test(value) || looksRandom(value);
  return !isWords(value) && !value.includes(' ');
}

export function isHeader(name: string): boolean {
  return /^(?:authorization|cookie)$|^(?:x|proxy|set|api|private)-/i.test(name);
}
