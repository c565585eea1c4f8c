// Copies a value as it is now, without running any of the user's code. An object that has not changed
// gives the copy that it gave before.
import { types } from 'node:util';
import type { PrivateReader } from '../protocol/probes.js';
import {
  COLLECTIONS,
  innerOf,
  isObject,
  lengthOf,
  LONGEST_STRING,
  nameOf,
  type ObjectType,
  typeOf,
} from './built-ins.js';

// Taken now, since a test may replace them.
const { getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
const { is, keys: enumerableKeys } = Object;
const { isProxy } = types;

/** How many parts of an object are copied, at each level of nesting. */
const WIDTHS = [50, 20, 12, 8];
/** Parts copied of one value. The level at which this runs out is still finished. */
const MOST_PARTS = 300;
/** Listing the keys of an object with more of them costs too much to do again. */
const MOST_KEYS = 5000;

/** A primitive stands for itself. */
export type Snapshot = Copy | string | number | bigint | boolean | symbol | null | undefined;

export class Copy {
  /** For each part: a property's name, a Map's key, or `null` for an element. */
  readonly keys: (string | null | { key: Snapshot })[] = [];
  readonly parts: Snapshot[] = [];
  omitted = 0;
  /** How many elements or entries it has. */
  size: number | undefined;
  /** What stands beside its name, such as an error's message, or the start of a long string. */
  inner: Snapshot;

  constructor(
    readonly type: ObjectType,
    readonly name: string,
    readonly identity?: number,
  ) {}
}

const opaque = (text: string, identity?: number): Copy => new Copy('opaque', text, identity);
const [GETTER, CIRCULAR, EMPTY] = [opaque('[Getter]'), opaque('[Circular]'), opaque('<empty>')];
export const UNREADABLE = opaque('[unreadable]');

/** What does not change about an object, and its latest copy at each level. */
interface Known {
  identity: number;
  type: ObjectType;
  name: string;
  copies: (Copy | undefined)[];
  /** Stands for it where its parts are not read. */
  outline: Copy;
  /** Whether the outline is all that is ever read. */
  isClosed: boolean;
}

export class Snapshotter {
  /** Grows with the work that is done. */
  cost = 0;
  readonly #known = new WeakMap<object, Known>();
  readonly #privateReaders = new WeakMap<object, Map<string, PrivateReader>>();
  readonly #path: object[] = [];
  #identities = 0;
  #budget = 0;

  /** `labels` name the objects that are never looked into, such as the global one. */
  constructor(private readonly labels: Map<unknown, string>) {}

  take(value: unknown): Snapshot {
    this.#budget = MOST_PARTS;
    this.#path.length = 0;
    return this.#copy(value);
  }

  /** Costs next to nothing, and shows no parts. */
  outline(value: unknown): Snapshot {
    if (typeof value === 'string' && value.length > LONGEST_STRING)
      return opaque(`[a string of ${value.length} characters]`);
    return isObject(value) ? this.#know(value).outline : (value as Snapshot);
  }

  /** What `take` last gave for this object. */
  latest(value: object): Copy | undefined {
    return this.#known.get(value)?.copies[0];
  }

  learnPrivateFields(instance: unknown, classKey: string, read: PrivateReader): void {
    const prototype = isObject(instance) && !isProxy(instance) && getPrototypeOf(instance);
    if (!prototype) return;
    const readers = this.#privateReaders.get(prototype) ?? new Map<string, PrivateReader>();
    this.#privateReaders.set(prototype, readers.set(classKey, read));
  }

  #copy(value: unknown): Snapshot {
    if (typeof value === 'string' && value.length > LONGEST_STRING) return this.#longString(value);
    if (!isObject(value)) return value as Snapshot;
    const known = this.#know(value);
    const level = this.#path.length;
    const width = WIDTHS[level];
    if (known.isClosed) return known.outline;
    if (this.#path.includes(value)) return CIRCULAR;
    if (width === undefined || this.#budget <= 0) return known.outline;

    const copy = new Copy(known.type, known.name, known.identity);
    const { parts } = copy as { parts: unknown[] };
    try {
      this.#read(value, known, copy, width);
    } catch {
      // A module's namespace throws while the module is still loading.
      return known.outline;
    }
    this.#budget -= parts.length;
    this.cost += parts.length + 1;
    this.#path.push(value);
    for (let index = 0; index < parts.length; index++) {
      const key = copy.keys[index];
      if (typeof key === 'object' && key) key.key = this.#copy(key.key);
      if (parts[index] !== GETTER && parts[index] !== EMPTY)
        parts[index] = this.#copy(parts[index]);
    }
    this.#path.pop();
    const previous = known.copies[level];
    return previous && isSame(previous, copy) ? previous : (known.copies[level] = copy);
  }

  #longString(text: string): Copy {
    const copy = new Copy('string', '');
    // A slice alone would keep the whole string in memory.
    copy.inner = ` ${text.slice(0, LONGEST_STRING)}`.slice(1);
    copy.omitted = text.length - LONGEST_STRING;
    this.cost += text.length >> 6;
    return copy;
  }

  /** Fills the copy with the object's own parts, which are not copies yet. */
  #read(value: object, known: Known, copy: Copy, width: number): void {
    const add = (key: Copy['keys'][number], part: unknown): void => {
      if (copy.keys.length >= width) return void copy.omitted++;
      copy.keys.push(key);
      copy.parts.push(part as Snapshot);
    };
    const { type } = known;
    if (type === 'array' || type === 'bytes') {
      const size = lengthOf(value);
      for (let index = 0; index < size && index < width; index++) add(null, ownValue(value, index));
      [copy.size, copy.omitted] = [size, size - copy.keys.length];
      return;
    }
    if (type === 'map' || type === 'set') {
      const { size, entries } = COLLECTIONS[type](value, width);
      for (const [key, part] of entries)
        add(type === 'map' ? { key: key as Snapshot } : null, part);
      [copy.size, copy.omitted] = [size, size - entries.length];
    }
    copy.inner = innerOf(value, type, known.name) as Snapshot;
    const keys = enumerableKeys(value);
    this.cost += keys.length >> 3;
    if (keys.length > MOST_KEYS) known.isClosed = true;
    for (const key of keys) {
      // Even the descriptor of a stack has it formatted, which calls the error's getters.
      if (type === 'error' && (key === 'stack' || key === 'message')) continue;
      add(key, copy.keys.length < width && ownValue(value, key));
    }
    if (type === 'error' && getOwnPropertyDescriptor(value, 'cause')?.enumerable === false)
      add('cause', ownValue(value, 'cause'));
    for (const read of this.#privateReaders.get(getPrototypeOf(value) as object)?.values() ?? []) {
      const fields = privateFields(value, read);
      for (const key of enumerableKeys(fields)) add(key, fields[key]);
    }
  }

  #know(value: object): Known {
    let known = this.#known.get(value);
    if (known) return known;
    const identity = ++this.#identities;
    const label = this.labels.get(value) ?? (isProxy(value) ? '[Proxy]' : undefined);
    const name = label ?? nameOf(value);
    const type = label === undefined ? typeOf(value) : 'opaque';
    const isClosed = type === 'opaque' || type === 'function';
    const outline = isClosed
      ? new Copy(type, label ?? (type === 'opaque' ? `[${name}]` : name), identity)
      : opaque(outlineText(type, name), identity);
    known = { identity, type, name, copies: [], outline, isClosed };
    this.#known.set(value, known);
    return known;
  }
}

function ownValue(holder: object, key: PropertyKey): unknown {
  const descriptor = getOwnPropertyDescriptor(holder, key);
  if (!descriptor) return EMPTY;
  return descriptor.get || descriptor.set ? GETTER : descriptor.value;
}

function privateFields(instance: object, read: PrivateReader): Record<string, unknown> {
  try {
    return read(instance);
  } catch {
    // Its constructor has not reached that class's fields yet.
    return {};
  }
}

function outlineText(type: ObjectType, name: string): string {
  const brackets = type === 'array' || type === 'bytes' ? '[…]' : '{…}';
  return name === 'Object' || name === 'Array' ? brackets : `${name} ${brackets}`;
}

function isSame(a: Copy, b: Copy): boolean {
  if (a.parts.length !== b.parts.length || a.omitted !== b.omitted || !is(a.inner, b.inner))
    return false;
  for (let index = 0; index < a.parts.length; index++) {
    const [key, other] = [a.keys[index], b.keys[index]];
    const isSameKey =
      typeof key === 'object' && key && typeof other === 'object' && other
        ? isSamePart(key.key, other.key)
        : key === other;
    if (!isSameKey || !isSamePart(a.parts[index], b.parts[index])) return false;
  }
  return true;
}

/** A long string is copied anew each time. */
function isSamePart(a: Snapshot, b: Snapshot): boolean {
  return (
    is(a, b) || (a instanceof Copy && b instanceof Copy && a.type === 'string' && isSame(a, b))
  );
}
