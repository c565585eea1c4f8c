// The secrets met in one report. One is first known by its name, and from then on by its value:
// whole, inside other text, as a key and as bytes. In a test, `detect/` knows more ways to find one.
import { isObject } from '../base/realms.js';
import { orUndefined } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import { typeOf } from '../value/type-of.js';
import { partsOf } from '../value/view.js';
import { MASK, type Span } from './mask.js';
import {
  bytesAsText,
  decodeUtf8,
  formsOfBytes,
  formsOfText,
  readingsOf,
  SEARCHED,
} from './secret-forms.js';
import { isSecretName, isTelling, type NamedSpan, namedSecretsIn } from './secret-names.js';

/** A shorter text turns up by chance too often to be masked on the strength of a key elsewhere. */
export const DISTINCTIVE = 4;
/** A shorter secret is masked only as a word of its own: `test` is, but not in `latest`. */
const UNMISTAKABLE = 6;
/** Parts looked at in one value. */
const PARTS = 1000;
/** Each text is searched for in every string of the report. */
const TEXTS = 2000;

/** A lexer's `token.type` gives nothing away. */
export function isHarmlessKey(key: unknown): boolean {
  return key === 'type' || key === 'kind';
}

export class Secrets {
  readonly #settings: Settings;
  /** Masked where they stand whole. */
  readonly #values = new Set<unknown>();
  /** Masked inside other text too. */
  readonly #texts = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Grows with each new secret. */
  get count(): number {
    return this.#values.size + this.#texts.size;
  }

  /** Masks a value where it stands whole, and nowhere else. */
  addWhole(value: unknown): void {
    if (isTelling(value)) this.#values.add(value);
  }

  /** Masks a value in all its forms, and the strings and bytes inside it. */
  add(value: unknown, name?: unknown): void {
    if (!isTelling(value)) return;
    if (isObject(value)) {
      if (!this.#values.has(value)) this.#search(value, true);
      return;
    }
    this.#values.add(value);
    const text = String(value);
    const isShortNumber = typeof value !== 'string' && text.length < DISTINCTIVE;
    // To mask the key in `password: 'password'` would give the value away.
    const isOwnName = typeof name === 'string' && name.toLowerCase().includes(text.toLowerCase());
    if (isShortNumber || isOwnName || this.#texts.has(text)) return;
    const start = text.slice(0, SEARCHED);
    this.#addTexts([text, ...(text.length < UNMISTAKABLE ? [] : formsOfText(start))]);
  }

  hasSecretName(value: unknown, name: unknown): boolean {
    return typeof name === 'string' && isTelling(value) && isSecretName(name, this.#settings);
  }

  /** In a test, what is printed in place of the environment or a module. Its parts are no secrets. */
  labelOf?(value: unknown): string | undefined;

  /** Whether a value is itself a secret, as opposed to bytes that have one among them. */
  hasWhole(value: unknown): boolean {
    return this.#values.has(value);
  }

  /** Whether a value is a secret, or is bytes with one among them. Remembers one that `key` names. */
  has(value: unknown, key?: unknown): boolean {
    if (this.hasSecretName(value, key)) {
      this.#addIfDistinctive(value, key);
      return true;
    }
    if (this.hasWhole(value)) return true;
    const bytes = rawBytesOf(value);
    return bytes !== undefined && this.spansIn(bytes, DISTINCTIVE).length > 0;
  }

  /** Remembers the secrets that the keys and texts inside a value name. */
  meet(value: unknown): void {
    this.#search(value, false);
  }

  /** Where a text has secrets: those that it names, and those known from elsewhere. */
  spansIn(text: string, shortest = 1): Span[] {
    const named = this.namedIn(text);
    for (const { name, start, end } of named) {
      const secret = text.slice(start, end);
      if (secret.includes(MASK)) continue;
      for (const reading of readingsOf(secret)) this.#addIfDistinctive(reading, name);
    }
    return [...named, ...this.knownSpansIn(text, shortest)];
  }

  /** Where a text has known secrets of at least `shortest` characters. */
  knownSpansIn(text: string, shortest: number): Span[] {
    const spans = [...this.#texts]
      .filter((secret) => secret.length >= shortest)
      .flatMap((secret) => occurrences(secret, text));
    // A text may be masked twice, and a secret may be spelt like a part of the mask.
    return spans.length > 0 ? [...spans, ...occurrences(MASK, text)] : spans;
  }

  protected namedIn(text: string): NamedSpan[] {
    return namedSecretsIn(text, this.#settings);
  }

  #addIfDistinctive(value: unknown, name: unknown): void {
    if (isObject(value) || String(value).length >= DISTINCTIVE) this.add(value, name);
  }

  #addTexts(texts: string[]): void {
    for (const text of texts) if (this.#texts.size < TEXTS) this.#texts.add(text);
  }

  /** Breadth first, so that the budget goes to what a report is likeliest to show. */
  #search(root: unknown, isSecret: boolean): void {
    const queue: [key: unknown, value: unknown][] = [[undefined, root]];
    const entered = new Set<unknown>();
    for (const [key, value] of queue) {
      if (entered.has(value) || (!isSecret && this.has(value, key))) continue;
      entered.add(value);
      if (typeof value === 'string') {
        if (!isSecret) this.spansIn(value.slice(0, SEARCHED), Infinity);
        else if (!isHarmlessKey(key)) this.#addIfDistinctive(value, key);
      }
      if (!isObject(value) || (!isSecret && this.labelOf?.(value))) continue;
      if (isSecret) this.#values.add(value);
      const bytes = rawBytesOf(value);
      if (bytes === undefined) {
        queue.push(...(orUndefined(() => partsOf(value, PARTS - queue.length)) ?? []));
      } else if (isSecret && bytes.length >= DISTINCTIVE) {
        this.#addIfDistinctive(decodeUtf8(bytes) ?? '', key);
        this.#addTexts(formsOfBytes(bytes));
      }
    }
  }
}

function rawBytesOf(value: unknown): string | undefined {
  const bytes = isObject(value) && orUndefined(() => typeOf(value).bytes?.(value));
  return bytes ? bytesAsText(bytes) : undefined;
}

function occurrences(secret: string, text: string): Span[] {
  // By its start, since the text may have been cut in the middle of a long secret.
  const start = secret.slice(0, 1000);
  const isLetter = (at: number): boolean => /[\p{L}\d]/u.test(text[at] ?? '');
  const spans = [];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
    const end = at + secret.length;
    const isInWord = isLetter(at - 1) || isLetter(end);
    if (secret.length >= UNMISTAKABLE || !isInWord) spans.push({ start: at, end });
  }
  return spans;
}
