// The environment's variables: which of them are secrets, and what is a copy of them all.
import { hostProcess } from '../../base/environment.js';
import { isObject } from '../../base/realms.js';
import { orUndefined } from '../../base/reflect.js';
import type { Settings } from '../../model/settings.js';
import { partsOf } from '../../value/view.js';
import type { Span } from '../mask.js';
import { isSecretName, type NamedSpan } from '../secret-names.js';
import { isLocation } from './looks.js';
import { isHarmless, suggestsSecretVariable } from './names.js';
import { pairOfRecord, type Part } from './pairs.js';

/** So many of the variables, or half of them, make a copy. Fewer were picked by hand. */
const COPIED = 10;
/** What CI jobs set as the password of a throwaway service, and what is too short to be told apart. */
const COMMONPLACE =
  /^(?:.{0,5}|\d{0,7}|postgres|mariadb|mongodb|rabbitmq|password|secret|example|default|testing|(?:en|dis)abled)$/i;
/** `NAME=`, `"NAME":"`, `NAME: '`, `["NAME","` and `NAME,`, as JSON, `inspect` and `join` write them. */
const VARIABLE = /(?<!\w)(\w+)\\?['"]?(?:[:,]\s{0,20}|=| => )(?:\\?['"])?/g;

interface Deno {
  permissions?: { querySync?(wanted: { name: 'env' }): { state: string } };
}

export class Environment {
  readonly #variables = new Map(readVariables());
  readonly #enough = Math.max(2, Math.min(COPIED, this.#variables.size / 2));
  readonly #namesByValue = new Map([...this.#variables].map(([name, value]) => [value, name]));

  /** The values of all the variables. One with a plain name may hold a URL with a password. */
  values(): Iterable<string> {
    return this.#namesByValue.keys();
  }

  /** The values that are secrets by their variables' names. */
  secrets(settings: Settings): string[] {
    const isSecret = ([name, value]: [string, string]): boolean => {
      if (!isDistinctive(value)) return false;
      const isNamed = [settings.redact, undefined].some((redact) =>
        isSecretName(name, { ...settings, redact }),
      );
      // `GOOGLE_APPLICATION_CREDENTIALS` holds a file's path.
      const isPath = isLocation(value) && !value.includes('://');
      return isNamed ? !isPath && !isHarmless(name, value) : suggestsSecretVariable(name, value);
    };
    return [...this.#variables].filter(isSecret).map(([, value]) => value);
  }

  /** Whether these parts of an object, a Map or a list are the variables, in any of their usual forms. */
  isCopy(parts: Part[]): boolean {
    if (parts.length < this.#enough) return false;
    const copied = new Set(parts.map((part) => this.#variableIn(part)));
    copied.delete(undefined);
    return copied.size >= this.#enough;
  }

  /** The lines of a text that list the variables, as the output of `env` does. */
  copyIn(text: string): Span[] {
    const listed = this.#listedIn(text);
    const [first, last] = [listed[0], listed.at(-1)];
    if (!first || !last || new Set(listed.map(({ name }) => name)).size < this.#enough) return [];
    const end = text.indexOf('\n', last.end);
    return [{ start: text.lastIndexOf('\n', first.start) + 1, end: end < 0 ? text.length : end }];
  }

  /** The name of the variable that a part holds: as a property, as a pair, as text or by its value. */
  #variableIn([key, part]: Part): unknown {
    if (typeof key !== 'string' && typeof part === 'string')
      return this.#namesByValue.get(part) ?? this.#listedIn(part.slice(0, 200))[0]?.name;
    const inner = typeof key !== 'string' && isObject(part) && orUndefined(() => partsOf(part, 2));
    const [name, value] = inner
      ? (pairOfRecord(inner) ?? inner.map(([, one]) => one))
      : [key, part];
    const isSame = typeof value === 'string' && this.#variables.get(name as string) === value;
    return isSame ? name : undefined;
  }

  /** Where a text has a variable's name, followed by its value. */
  #listedIn(text: string): NamedSpan[] {
    const listed = [];
    for (const { 0: whole, 1: written = '', index } of text.matchAll(VARIABLE)) {
      // Inside JSON, a line feed is written `\n`.
      const name = text[index - 1] === '\\' ? written.slice(1) : written;
      const value = this.#variables.get(name);
      if (value === undefined) continue;
      const at = index + whole.length;
      // Up to the first character that may have been escaped, or to where the text was cut.
      const [start = ''] = value.slice(0, 100).split(/[\\'"\n]/);
      if (start.startsWith(text.slice(at, at + start.length)))
        listed.push({ name, start: index, end: at + value.length });
    }
    return listed;
  }
}

/** Whether a variable's value can be masked wherever it turns up, without hiding ordinary text. */
export function isDistinctive(value: string): boolean {
  return !COMMONPLACE.test(value);
}

/** Without the empty ones. Under Deno, reading without permission would stop to ask the user. */
function readVariables(): [string, string][] {
  const { Deno: deno } = globalThis as { Deno?: Deno };
  const state = deno?.permissions?.querySync?.({ name: 'env' }).state ?? 'granted';
  const all =
    state === 'granted' ? orUndefined(() => Object.entries(hostProcess()?.env ?? {})) : [];
  return (all ?? []).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== '',
  );
}
