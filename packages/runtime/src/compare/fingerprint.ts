// A number for each value, the same for any two that can be equal under the rules. Only values with
// the same number need comparing, which keeps the work on unordered collections linear.
import { isObject } from '../base/realms.js';
import { isIndex, isPublic, keysOf } from '../value/keys.js';
import { shapeOf } from '../value/library/data-view.js';
import { isMatcher } from '../value/matchers.js';
import type { Name } from '../value/type.js';
import { classOf } from './class-of.js';
import { endsHere, patternsBelow } from './ignore.js';
import type { Key, Pattern } from './place.js';
import { foldCase, hasIgnoredClass, type Rules } from './rules.js';
import { HUGE, type List } from './walk.js';

export interface Fingerprints {
  /** `NaN` for a value that may equal anything, as a matcher does. */
  got: number[];
  want: number[];
  /** Under a tolerance, a sum of each value's numbers: those close in it are worth trying first. */
  weights: { got: number[]; want: number[] } | undefined;
}

type Patterns = readonly Pattern[] | undefined;

/** Levels that count. The limit is what ends a cycle. */
const DEPTH = 10;
/** An object that took more steps than this is remembered, in case it is shared. */
const COSTLY = 48;
/** A longer string is looked up in a Map, where the engine hashes it once however often it recurs. */
const SHORT = 64;
const MEMBER: Key = { member: undefined };

export function fingerprints(
  got: readonly unknown[],
  want: readonly unknown[],
  rules: Rules,
  patterns?: Patterns,
): Fingerprints {
  if (rules.compare || rules.partial) return blankPrints(got, want);
  const matcherKeys = new Set<Name>();
  for (;;) {
    const known = matcherKeys.size;
    const printer = new Fingerprinter(rules, matcherKeys);
    const weights = { got: [] as number[], want: [] as number[] };
    const printAll = (values: readonly unknown[], sums: number[]): number[] =>
      values.map((value) => {
        printer.weight = 0;
        const print = printer.print(value, DEPTH, patterns);
        if (rules.margins) sums.push(printer.weight);
        return print;
      });
    const prints = { want: printAll(want, weights.want), got: printAll(got, weights.got) };
    // A key that holds a matcher anywhere counts nowhere, so a new one calls for another round.
    if (matcherKeys.size > known) continue;
    return { ...prints, weights: rules.margins && weights };
  }
}

/** Fingerprints that tell no two values apart. */
export function blankPrints(got: readonly unknown[], want: readonly unknown[]): Fingerprints {
  return { got: got.map(() => 0), want: want.map(() => 0), weights: undefined };
}

/** Gives 0 for all that is empty or ignored, and a part with 0 adds nothing to its holder. */
class Fingerprinter {
  weight = 0;
  private steps = 0;
  private readonly ids = new Map<unknown, number>();
  /** By remaining depth. */
  private readonly memory: Map<object, number>[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly matcherKeys: Set<Name>,
  ) {}

  print(value: unknown, depth: number, patterns: Patterns): number {
    this.steps++;
    try {
      if (endsHere(patterns) || hasIgnoredClass(value, this.rules)) return 0;
      if (!isObject(value)) return this.printPrimitive(value);
      if (!isMatcher(value)) return this.printOnce(value, depth, patterns);
    } catch {
      // What cannot be read equals only itself, and fails in the same way there.
      return 0;
    }
    return NaN;
  }

  private printOnce(value: object, depth: number, patterns: Patterns): number {
    if (depth === 0) return 0;
    const known = patterns ? undefined : this.memory[depth]?.get(value);
    if (known !== undefined) return known;
    const { steps } = this;
    const print = this.printObject(value, depth - 1, patterns);
    if (!patterns && this.steps - steps > COSTLY) {
      (this.memory[depth] ??= new Map()).set(value, print);
    }
    return print;
  }

  private printPrimitive(value: unknown): number {
    if (value === undefined || value === null || value === '') return 0;
    if (this.rules.margins && (typeof value === 'number' || typeof value === 'bigint')) {
      if (Number.isFinite(Number(value))) this.weight += Number(value);
      return 0;
    }
    if (typeof value === 'number' && value === (value | 0)) return mix(value + 1);
    return this.idOf(typeof value === 'string' && this.rules.ignoreCase ? foldCase(value) : value);
  }

  private idOf(value: unknown): number {
    if (typeof value === 'string' && value.length <= SHORT) return hashText(value);
    let id = this.ids.get(value);
    if (id === undefined) this.ids.set(value, (id = mix(~this.ids.size - 1)));
    return id;
  }

  private printObject(value: object, depth: number, patterns: Patterns): number {
    const { type, hasEquals, isOfPlatform, privateState } = classOf(value);
    if (hasEquals) return 0;
    if (type.data) {
      // At the same depth, since what stands for a Map has to come out as a real one does.
      const data = type.data(value);
      return shapeOf(data)
        ? this.printObject(data as object, depth, patterns)
        : this.print(data, depth, patterns);
    }
    if (type.kind === 'sealed') return this.idOf(value);
    // A tolerance applies to the time of a date and to a decimal, and to no other essence.
    if (type.measure && this.rules.margins) return 0;
    if (type.kind === 'Date') return this.printPrimitive(type.essence?.(value));
    if (type.essence) return this.idOf(type.essence(value));
    let sum = 0;
    const part = (item: unknown, key: Key, levels = depth): number =>
      this.print(item, levels, patterns && patternsBelow(patterns, key));
    const add = (print: number, salt: number): void => {
      sum = Number.isNaN(sum + print) ? NaN : (sum + mix(Math.imul(print, salt | 1))) | 0;
    };
    const addProperties = (names: readonly Name[], levels = depth): void => {
      for (const name of names) {
        if (this.matcherKeys.has(name) || endsHere(patterns && patternsBelow(patterns, name))) {
          continue;
        }
        const print = part((value as Record<Name, unknown>)[name], name, levels);
        if (Number.isNaN(print)) this.matcherKeys.add(name);
        else add(print, this.idOf(name));
      }
    };
    const numbers = type.numbers?.(value) ?? type.bytes?.(value);
    if (type.elements) {
      const list = type.elements(value);
      for (const index of indexesOf(list)) {
        if (this.rules.anyOrder) add(part(list[index], MEMBER), 1);
        else add(part(list[index], index), 2 * index + 1);
      }
    } else if (numbers) {
      const length = patterns ? 0 : numbers.length;
      for (let index = 0; index < length; index++) add(part(numbers[index], index), 2 * index + 1);
    } else if (type.members) {
      for (const item of type.members(value)) add(part(item, MEMBER), 1);
    } else if (type.entries) {
      for (const [entry, item] of type.entries(value)) {
        add(part(item, { entry }), 1);
        // An entry may be ignored, and then its key must not count.
        if (!patterns && !this.rules.classes) add(part(entry, MEMBER), 3);
      }
    } else if (type.countsKey) {
      addProperties(type.tellingKeys ?? []);
    } else {
      addProperties(type.kind === 'host' ? keysOf(value).filter(isPublic) : keysOf(value));
      // No deeper, since getters can make new objects without end.
      if (privateState && !isOfPlatform) addProperties(privateState.getters, 0);
    }
    return sum;
  }
}

/** By its keys where a list is long, for it may be all holes. */
function indexesOf(list: List): Iterable<number> {
  if (list.length > HUGE) return keysOf(list).filter(isIndex).map(Number);
  return Array.prototype.keys.call(list);
}

function hashText(text: string): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return mix(hash);
}

/** Scatters the bits of an integer. 0 stays 0. */
function mix(value: number): number {
  const half = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const full = Math.imul(half ^ (half >>> 15), 0x846ca68b);
  return full ^ (full >>> 16);
}
