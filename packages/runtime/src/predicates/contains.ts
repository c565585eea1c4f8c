import { misuse } from '../base/misuse.js';
import { isObject } from '../base/realms.js';
import { STRICT } from '../compare/rules.js';
import { closest, equalityTest } from '../compare/search.js';
import { count } from '../diff/count.js';
import { diffStructure } from '../diff/structure.js';
import { isKind } from '../value/type-of.js';
import { bytesOf } from '../value/types/binary.js';
import { isIterable, listsOf, requireFitting, requireTwo, wrongArgument } from './arguments.js';
import { definePredicate, type PredicateContext } from './define.js';
import { decode } from './json.js';
import type { Want } from './wants.js';

/** Elements kept for the report. An iterator cannot be asked for them again. */
const SAMPLE = 1000;

interface Keyed<Key> extends Iterable<[Key, unknown]> {
  readonly size: number;
  keys(): Iterable<Key>;
  has(key: never): boolean;
}

interface Search {
  result: boolean;
  /** The index of the match, or else how many elements there were. */
  passed: number;
  sample: unknown[];
}

/**
 * Whether a string has a substring, bytes a run of bytes or a text, a Map a deeply equal key, or any
 * other iterable a deeply equal element. It stops iterating at the first match.
 *
 * @example
 * check(contains(cart.lines, { sku: 'A1', quantity: 2 }));
 */
export const contains: {
  (haystack: string, needle: string): boolean;
  (haystack: Uint8Array, needle: Uint8Array | string): boolean;
  <Key>(haystack: ReadonlyMap<Key, unknown>, needle: Want<Key>): boolean;
  /** The Map of a library. */
  <Key>(haystack: Keyed<Key>, needle: Want<Key>): boolean;
  /** The calls of a mock whose implementation declares no parameters, and may still be given some. */
  (haystack: Iterable<readonly []> & object, needle: readonly unknown[]): boolean;
  // Last, since it is the one that the compiler quotes when none fits.
  <Item>(haystack: Iterable<Item> & object, needle: Want<Item>): boolean;
} = /* @__PURE__ */ definePredicate(search, explainSearch);

function search(...args: [haystack: unknown, needle: unknown]): Search {
  requireTwo(args, 'contains(haystack, needle)');
  const [haystack, needle] = args;
  const sample: unknown[] = [];
  if (typeof haystack === 'string') {
    if (typeof needle !== 'string') {
      throw wrongArgument('contains', 'a string to look for in a string', needle);
    }
    const passed = haystack.indexOf(needle);
    return { result: passed >= 0, passed, sample };
  }
  if (!isIterable(haystack)) throw wrongArgument('contains', 'a string or an iterable', haystack);
  if (isRunOfBytes(haystack, needle)) {
    const run = typeof needle === 'string' ? new TextEncoder().encode(needle) : needle;
    const passed = indexOfBytes(bytesOf(haystack), bytesOf(run as object));
    return { result: passed >= 0, passed, sample };
  }
  if (!isKind(haystack, 'Map')) requireFitting('contains', haystack, [needle]);
  const keyed = isKind(haystack, 'Map', 'Set') ? (haystack as Set<unknown>) : undefined;
  if (keyed?.has(needle)) return { result: true, passed: 0, sample };
  const same = equalityTest();
  let passed = 0;
  for (const element of keyed?.keys() ?? haystack) {
    if (same(element, needle)) return { result: true, passed, sample };
    if (passed++ < SAMPLE) sample.push(element);
  }
  if (isKind(haystack, 'Map') && Array.isArray(needle)) {
    for (const entry of haystack) {
      if (!same(entry, needle)) continue;
      throw misuse(
        'contains searches the keys of a Map, but was given one of its entries. Write contains([...map], [key, value]).',
      );
    }
  }
  return { result: false, passed, sample };
}

function isRunOfBytes(haystack: unknown, needle: unknown): boolean {
  return isKind(haystack, 'bytes') && (typeof needle === 'string' || isKind(needle, 'bytes'));
}

function indexOfBytes(bytes: Uint8Array, run: Uint8Array): number {
  for (let at = 0; at + run.length <= bytes.length; at++) {
    let length = 0;
    while (length < run.length && bytes[at + length] === run[length]) length++;
    if (length === run.length) return at;
  }
  return -1;
}

/** Bytes as the text that they are, unless they are binary. */
function asText(value: unknown): unknown {
  const text = isObject(value) ? decode(value) : undefined;
  return text === undefined || /[^\P{Cc}\s]/u.test(text) ? value : text;
}

function explainSearch(context: PredicateContext<[unknown, unknown], Search>): string {
  const { args, result, seen, print, printer } = context;
  const [haystack, needle] = args;
  const unit = isKind(haystack, 'Map') ? 'key' : 'element';
  if (result) {
    return isKind(haystack, 'Map', 'Set')
      ? `It has that ${unit}.`
      : `It is at index ${seen.passed}.`;
  }
  if (typeof haystack === 'string' || isRunOfBytes(haystack, needle))
    return `${print(asText(needle))} is not in ${print(asText(haystack))}`;
  if (seen.passed === 0) return `It has no ${unit}s.`;
  const summary = `No ${unit} equals it`;
  const nearest = isObject(needle) && closest(seen.sample, needle);
  if (nearest) {
    const among = seen.passed > SAMPLE ? ` of the first ${count(SAMPLE, unit)}` : '';
    const diff = diffStructure(nearest.findings, STRICT, printer);
    return `${summary}. The closest${among} is at index ${nearest.index}, with ${diff}`;
  }
  // Lengthened with holes, so that the printer counts those that it leaves out.
  return `${summary}: ${print(Object.assign([...seen.sample], { length: seen.passed }))}`;
}

/**
 * Whether the elements of `run` appear in `list`, in order and with nothing between them.
 *
 * @example
 * check(containsRun(events, ['open', 'write', 'close']));
 */
export const containsRun: <Item>(
  list: Iterable<Item> & object,
  run: Iterable<Want<Item>> & object,
) => boolean = /* @__PURE__ */ definePredicate(
  (elements: unknown, wanted: unknown) => {
    const [list, run] = listsOf('containsRun', elements, wanted);
    const same = equalityTest();
    let start = 0;
    let longest = 0;
    for (let at = 0; at + longest < list.length && longest < run.length; at++) {
      let length = 0;
      const most = Math.min(run.length, list.length - at);
      while (length < most && same(list[at + length], run[length])) length++;
      if (length > longest) [start, longest] = [at, length];
    }
    return { result: longest === run.length, list, run, start, longest };
  },
  ({ result, seen: { list, run, start, longest }, print }) => {
    if (result) return `The run starts at index ${start}.`;
    if (longest === 0)
      return `The run starts with ${print(run[0])}, which is not in ${print(list)}`;
    const next = start + longest;
    const found = next < list.length ? `has ${print(list[next])}` : 'ends';
    return (
      `The longest match is ${longest} of ${count(run.length, 'element')}, from index ${start}.\n` +
      `At index ${next} the list ${found}, where the run has ${print(run[longest])}.`
    );
  },
);
