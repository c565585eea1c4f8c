// Writes one value, down to a given depth. Only the printer uses this.
import { classNames, isObjectOrFunction, orUndefined, peek } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import { extension } from '../value/extension.js';
import type { Name } from '../value/type.js';
import { take, type View, viewOf, visibleKeys } from '../value/view.js';
import { indent, more } from './cut.js';
import { escapeString, escapeText } from './escape.js';
import { MASK, Masked } from './mask.js';
import { SEARCHED } from './secret-forms.js';
import type { Secrets } from './secrets.js';

/** Parts printed of one value, whatever the limits. */
const MOST_PARTS = 20_000;
/** Listing a key costs this much of printing a part. */
const COST_OF_KEY = 0.01;
/** Columns kept free at each level, for the indent and for a key that may come before. */
const MARGIN = 8;
const PLAIN_KEY = /^[a-z_$][\w$]{0,99}$/i;

export class Layout {
  readonly #settings: Settings;
  readonly #secrets: Secrets;
  readonly #maxDepth: number;
  /** The objects that are being written, outermost first. */
  readonly #path: object[] = [];
  /** Depth and items alone would let a graph that shares its nodes take exponential time. */
  #budget: number;

  constructor(settings: Settings, secrets: Secrets, maxDepth: number) {
    this.#settings = settings;
    this.#secrets = secrets;
    this.#maxDepth = maxDepth;
    this.#budget = Math.min(settings.limits.lines * settings.limits.items, MOST_PARTS);
  }

  value(value: unknown, key?: unknown): string {
    const write = (): string =>
      this.#secrets.has(value, key)
        ? MASK
        : (this.#secrets.labelOf?.(value) ?? this.#unmasked(value));
    return orUndefined(write) ?? '[unreadable]';
  }

  /** Masked before it is cut, or the cut could hide what marks a secret as one. */
  text(text: string, escape = escapeText): string {
    const { length } = this.#settings.limits;
    const searched = text.slice(0, length + SEARCHED);
    const masked = new Masked(searched, this.#secrets.spansIn(searched)).text;
    const kept = masked.slice(0, length);
    const rest = masked.length - kept.length + text.length - searched.length;
    return escape(kept) + (rest > 0 ? more(rest, 'character') : '');
  }

  #unmasked(value: unknown): string {
    if (typeof value === 'string') return this.text(value, (text) => `'${escapeString(text)}'`);
    if (typeof value === 'bigint') return this.text(`${value}n`);
    if (typeof value === 'function') {
      return `[Function: ${this.text((peek(value, 'name') as string) || '(anonymous)')}]`;
    }
    if (!isObjectOrFunction(value)) return Object.is(value, -0) ? '-0' : this.text(String(value));
    if (this.#path.includes(value)) return '[Circular]';
    this.#path.push(value);
    try {
      return this.#object(value);
    } finally {
      this.#path.pop();
    }
  }

  #object(value: object): string {
    let view = viewOf(value);
    const standIn = view.text ?? (view.hasInternals ? undefined : this.#askToInspect(value));
    if (standIn && standIn !== value) {
      return typeof standIn === 'string' ? this.text(standIn) : this.value(standIn);
    }
    if (!view.hasInternals) view = this.#askToDescribe(value) ?? view;
    const heading = this.#heading(value, view);
    const parts = this.#parts(value, view);
    if (view.inner !== undefined && parts.length === 0) return heading;
    return this.#enclose(heading, parts, !!view.list);
  }

  /** What an object's `util.inspect.custom` method gives, if it has one that works. */
  #askToInspect(value: object): unknown {
    if (!this.#spend()) return undefined;
    const method = peek(value, Symbol.for('nodejs.util.inspect.custom'));
    if (typeof method !== 'function') return undefined;
    const depth = this.#maxDepth - this.#path.length;
    const options = { depth, colors: false, stylize: String };
    const inspect = (inner: unknown): string => this.value(inner);
    return orUndefined((): unknown => method.call(value, depth, options, inspect));
  }

  /** What `toJSON` or `toString` says. It may be more than a log was ever meant to hold. */
  #askToDescribe(value: object): View | undefined {
    const mayAsk = this.#settings.causes && this.#path.length <= this.#maxDepth + 1;
    const view = mayAsk ? extension.describe?.(value) : undefined;
    // The text may quote a property that is masked by its name.
    if (view) this.#secrets.meet(value);
    return view;
  }

  /** As in `Map(2)`. Literals have none. */
  #heading(value: object, view: View): string {
    const { inner, size, name = classNames(value)[0] ?? '[Object: null prototype]' } = view;
    const detail = inner === undefined ? size : this.value(inner);
    if (name === 'Object' || name === 'Array') return '';
    return this.text(name) + (detail === undefined ? '' : `(${detail})`);
  }

  /** The elements or pairs, then the properties, then a count of those left out. */
  #parts(value: object, view: View): string[] {
    const keys = visibleKeys(value, view);
    this.#budget -= keys.length * COST_OF_KEY;
    // More than the budget can print, so the loop below never runs out of them.
    const pairs = take(view.pairs?.() ?? [], this.#budget + 1);
    const held = view.size ?? pairs.length;
    const part = (index: number): string => {
      if (index >= held) return this.#property(view.holder ?? value, keys[index - held] as Name);
      if (view.list) return this.#ownValue(view.list, index);
      const [key, entry] = pairs[index] as [unknown, unknown];
      return view.isSet ? this.value(key) : `${this.value(key)} => ${this.value(entry, key)}`;
    };

    const total = held + keys.length;
    const wanted = Math.min(total, this.#settings.limits.items);
    const parts: string[] = [];
    while (parts.length < wanted && this.#spend()) parts.push(part(parts.length));
    return parts.length < total ? [...parts, more(total - parts.length)] : parts;
  }

  #property(holder: object, key: Name): string {
    const isPlain =
      typeof key === 'string' && PLAIN_KEY.test(key) && this.#secrets.spansIn(key).length === 0;
    return `${isPlain ? key : this.value(key)}: ${this.#ownValue(holder, key)}`;
  }

  #ownValue(holder: object, key: PropertyKey): string {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (!descriptor) return '<empty>';
    return descriptor.get ? '[Getter]' : this.value(descriptor.value, key);
  }

  /** On one line where that fits, and otherwise with a line for each part. */
  #enclose(heading: string, parts: string[], isList: boolean): string {
    const [open, close] = isList ? '[]' : '{}';
    const start = heading ? `${heading} ${open}` : open;
    if (parts.length === 0) return `${start}${close}`;
    const gap = isList ? '' : ' ';
    const line = `${start}${gap}${parts.join(', ')}${gap}${close}`;
    const room = this.#settings.width - this.#path.length * MARGIN;
    if (line.length < room && !line.includes('\n')) return line;
    return `${start}\n${indent(parts.join(',\n'))}\n${close}`;
  }

  /** Whether the depth and the budget allow one more part, which is then paid for. */
  #spend(): boolean {
    return this.#path.length <= this.#maxDepth && this.#budget-- > 0;
  }
}
