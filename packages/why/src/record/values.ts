// Turns snapshots into the trace's table of values. Every value is first shown to the masking under
// its name, and printed only at the end, since a secret may be met late.
import type { Settings } from '../../../runtime/src/model/settings.js';
import { more } from '../../../runtime/src/print/cut.js';
import { detectSecrets } from '../../../runtime/src/print/detect/detector.js';
import { isTracedToken } from '../../../runtime/src/print/detect/lexer-token.js';
import { MASK } from '../../../runtime/src/print/mask.js';
import { ReportPrinter } from '../../../runtime/src/print/printer.js';
import type { FileTable } from '../protocol/probes.js';
import type { Part, Value, ValueId } from '../trace/format.js';
import { LONGEST_STRING } from './built-ins.js';
import { Copy, type Snapshot } from './snapshot.js';

const PLAIN_KEY = /^#?[a-z_$][\w$]*$/i;
/** A Map takes these two for the same key. */
const MINUS_ZERO = Symbol('-0');
const SECRET = new Copy('secret', MASK);
/** A shorter secret is too likely to be a word of the source by chance. */
const SHORTEST_IN_SOURCE = 6;

export class ValueTable {
  readonly #printer: ReportPrinter;
  readonly #ids = new Map<unknown, ValueId>();
  readonly #entries: { snapshot: Snapshot; parts: Part[] }[] = [];
  readonly #standIns = new Map<Copy, unknown>();
  readonly #verdicts = new Map<unknown, Map<Snapshot, boolean>>();

  constructor(given: Settings) {
    const settings = { ...given, limits: { ...given.limits, length: LONGEST_STRING } };
    this.#printer = new ReportPrinter(settings, detectSecrets(settings, isTracedToken));
  }

  /** `name` is the variable, parameter or key that the value was read under. */
  add(given: Snapshot, name?: string): ValueId {
    const snapshot = this.#isSecret(given, name) ? SECRET : given;
    const key = Object.is(snapshot, -0) ? MINUS_ZERO : snapshot;
    let id = this.#ids.get(key);
    if (id !== undefined) return id;
    const text = snapshot instanceof Copy ? snapshot.inner : snapshot;
    if (typeof text === 'string') this.#printer.meet(text);
    const parts =
      snapshot instanceof Copy && !this.#labelOf(snapshot) ? this.#addParts(snapshot) : [];
    id = this.#entries.push({ snapshot, parts }) - 1;
    this.#ids.set(key, id);
    return id;
  }

  /** To be called once all values have been added, as are the two methods below. */
  print(): Value[] {
    const names = new Map<string, string>();
    const printKey = (name: string): string => {
      const isPlain = (): boolean => PLAIN_KEY.test(name) && this.mask(name) === name;
      if (!names.has(name)) names.set(name, isPlain() ? name : this.#printer.print(name));
      return names.get(name) as string;
    };
    return this.#entries.map(({ snapshot, parts }) => {
      if (!(snapshot instanceof Copy)) return this.#primitive(snapshot);
      const printed = parts.map(([key, id]): Part => [
        typeof key === 'string' ? printKey(key) : key,
        id,
      ]);
      return this.#object(snapshot, printed);
    });
  }

  mask(text: string): string {
    return this.#printer.mask(text).text;
  }

  /** Keeps every offset and line. A word of the code stays, though a secret may be spelt like it. */
  maskSource({ text, prose }: FileTable): string {
    const spans = this.#printer.secrets.spansIn(text, SHORTEST_IN_SOURCE);
    if (spans.length === 0) return text;
    const isProse = new Uint8Array(text.length);
    for (const [start, end] of prose) isProse.fill(1, start, end);
    const units = text.split('');
    for (const { start, end } of spans) {
      for (let at = start; at < end; at++)
        if (isProse[at] && !/[\r\n]/.test(text[at] as string)) units[at] = '*';
    }
    return units.join('');
  }

  #addParts({ keys, parts }: Copy): Part[] {
    return parts.map((part, index): Part => {
      const key = keys[index] ?? null;
      if (key === null || typeof key === 'string') return [key, this.add(part, key ?? undefined)];
      return [this.add(key.key), this.add(part, typeof key.key === 'string' ? key.key : undefined)];
    });
  }

  #isSecret(snapshot: Snapshot, name: string | undefined): boolean {
    if (!snapshot || snapshot === true) return false;
    if (snapshot instanceof Copy && (snapshot.type === 'function' || snapshot.type === 'opaque'))
      return false;
    const verdicts = this.#verdicts.get(name) ?? new Map<Snapshot, boolean>();
    this.#verdicts.set(name, verdicts);
    if (!verdicts.has(snapshot))
      verdicts.set(snapshot, this.#printer.isSecret(this.#standIn(snapshot), name));
    return verdicts.get(snapshot) as boolean;
  }

  /** As in `[environment]`, for a copy of it. */
  #labelOf(copy: Copy): string | undefined {
    const label = this.#printer.secrets.labelOf?.(this.#standIn(copy));
    // An object of functions holds no secret, and its other parts may matter.
    return label === '[module]' ? undefined : label;
  }

  /** Plain data with the snapshot's contents, in which the masking can search. */
  #standIn(snapshot: Snapshot): unknown {
    if (!(snapshot instanceof Copy)) return snapshot;
    if (!this.#standIns.has(snapshot)) this.#standIns.set(snapshot, this.#makeStandIn(snapshot));
    return this.#standIns.get(snapshot);
  }

  #makeStandIn({ type, keys, parts, inner }: Copy): unknown {
    if (type === 'string') return inner;
    if (type === 'bytes') return Uint8Array.from(parts as number[]);
    if (type === 'function' || type === 'opaque' || type === 'secret') return undefined;
    const values = parts.map((part) => this.#standIn(part));
    if (type === 'array' || type === 'set') return values;
    const entries = keys.map((key, index): [unknown, unknown] => [
      typeof key === 'object' && key ? this.#standIn(key.key) : key,
      values[index],
    ]);
    return type === 'map' ? new Map(entries) : Object.fromEntries(entries as [string, unknown][]);
  }

  #primitive(value: Exclude<Snapshot, Copy>): Value {
    const text = this.#printer.print(value);
    if (text === MASK) return { type: 'secret', text };
    return { type: value === null ? 'null' : typeof value, text };
  }

  #object(copy: Copy, parts: Part[]): Value {
    const { type, name, identity, inner, size, omitted } = copy;
    const printer = this.#printer;
    const known = identity === undefined ? {} : { identity };
    if (type === 'string') return { type, text: printer.print(inner) + more(omitted, 'character') };
    if (type === 'function') return { type, text: `[Function: ${printer.words(name)}]`, ...known };
    if (type === 'opaque' || type === 'secret')
      return { type, text: printer.words(name), ...known };
    if (printer.isSecret(this.#standIn(copy))) return { type: 'secret', text: MASK };
    const label = this.#labelOf(copy);
    if (label) return { type: 'opaque', text: label };

    const isLiteral = name === 'Object' || name === 'Array';
    const detail = inner === undefined ? size : printer.print(inner);
    let text = isLiteral ? '' : printer.words(name) + (detail === undefined ? '' : `(${detail})`);
    if ((name === 'Date' || name === 'RegExp') && typeof inner === 'string')
      text = printer.words(inner);
    return {
      type: type === 'bytes' ? 'array' : type,
      text,
      ...known,
      ...(inner !== undefined && parts.length === 0 ? {} : { parts }),
      ...(omitted > 0 ? { omitted } : {}),
    };
  }
}
