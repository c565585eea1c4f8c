// Reads from the text of a class which private fields it has, and which members read them. It goes by
// patterns, since the runtime has no parser.
import { classSource } from '../base/realms.js';

/** How TypeScript, Babel, esbuild and SWC read and write a field, and how it is done by hand. */
const COMPILED_READ =
  /(?:\(0, ?)?[\w$.]*private_?(?:field_?)?get\d*\)?\((?:this, ?([\w$]+)|([\w$]+), ?this)(?:, ?"f")?\)|(?<![\w$.])([\w$]+)\.get\(this\)/gi;
const COMPILED_WRITE = /private_?(?:field_?)?set\d*\)?\((?:this, ?([\w$]+)|([\w$]+), ?this),/gi;

const MEMBER = /this\.(#?[\p{ID_Continue}$]+)/gu;
/** Passes the object on, to a function or a compiled private method whose text is out of reach. */
const HANDS_OVER = /[(,] ?this ?[,)]/;
/** After a field: what tells only a little about it. */
const GLIMPSE = /^\s*(\??\.(length|size|has|includes|some|every|at)\b|\[|[<>](?![<>])|[!=]=)/;
/** A member that does nothing but return a field, or a copy of it. */
const RETURNS_FIELD =
  /^(?!async)[^(]*\(\)\s*\{\s*return (?:this\.(#[^\s;}.[(]+)|\[\.\.\.this\.(#[^\s\]]+)\]);?\s*\}$/;

/** The text of some classes and of their members, with compiled fields written as `this.#name`. */
export class ClassSource {
  readonly #text: string;
  readonly #members = new Map<PropertyKey, string>();

  constructor(classes: readonly object[]) {
    for (const link of classes.toReversed()) {
      for (const key of Reflect.ownKeys(link)) {
        const { get, value } = Object.getOwnPropertyDescriptor(link, key) as Record<
          string,
          unknown
        >;
        const member = get ?? value;
        if (key === 'constructor' || typeof member !== 'function') continue;
        this.#members.set(key, asWritten(Function.prototype.toString.call(member)));
      }
    }
    // The members too, since a class that is compiled to a function does not have them in its text.
    this.#text = [...classes.map(classSource).map(asWritten), ...this.#members.values()].join('\n');
  }

  has(key: PropertyKey): boolean {
    return this.#members.has(key);
  }

  names(): string[] {
    return [...this.#members.keys()].filter((key) => typeof key === 'string');
  }

  /** Those in which two instances can differ. */
  fields(): string[] {
    const names = new Set(membersIn(this.#text).map(({ name }) => name));
    return [...names].filter((name) => name.startsWith('#') && this.#isState(name));
  }

  returnedBy(key: PropertyKey): string | undefined {
    const [, field, copied] = RETURNS_FIELD.exec(this.#members.get(key) ?? '') ?? [];
    return field ?? copied;
  }

  /** The fields that a member gives back as they are, by itself or through other members. */
  passedOnBy(key: PropertyKey, fields: string[]): string[] {
    const reached = new Set([key]);
    for (const name of reached) {
      const text = this.#members.get(name) ?? this.#privateMethod(name);
      // A minifier joins the statements with commas.
      const result = text
        .split('return')
        .at(-1)!
        .split(',')
        .at(-1)!
        .replace(/[\s;}]/g, '');
      const member = membersIn(result)[0]?.name ?? '';
      if ([`this.${member}`, `this.${member}()`].includes(result)) reached.add(member);
    }
    return fields.filter((field) => reached.has(field));
  }

  /** The fields that a member reads, by itself or through other members. */
  shownBy(key: PropertyKey, fields: string[]): string[] {
    const reached = new Set([key]);
    for (const name of reached) {
      const text = this.#members.get(name) ?? this.#privateMethod(name);
      if (HANDS_OVER.test(text)) return fields;
      for (const { name: used, before, after } of membersIn(text)) {
        if (!fields.includes(used) || (before !== '!' && !GLIMPSE.test(after))) reached.add(used);
      }
    }
    return fields.filter((field) => reached.has(field));
  }

  #isState(field: string): boolean {
    const name = patternFor(field);
    const has = (pattern: string): boolean => new RegExp(pattern).test(this.#text);
    if (has(`static\\s+${name}`) || this.#privateMethod(field)) return false;
    if (has(`\\.${name}\\s*(\\+\\+|--|(<<|>>>?|[-+*/%&|^?]*)=(?![=>]))|(\\+\\+|--)this\\.${name}`))
      return true;
    // Never assigned again: a constant and a function are the same in every instance.
    const constant = `(-?[\\d._]+n?|true|false|null|'[^']*'|"[^"]*")\\s*[;\\n}]`;
    const arrow = `(async\\s*)?(\\([^()]*\\)|[\\w$]+)\\s*=>`;
    return !has(`[^.]${name}\\s*=\\s*(${constant}|${arrow})`);
  }

  /** The text of a private method or getter, as far as counting braces can tell. Otherwise `''`. */
  #privateMethod(name: PropertyKey): string {
    if (typeof name !== 'string' || !name.startsWith('#')) return '';
    const head = new RegExp(`[^.]${patternFor(name)}\\s*\\(.*?\\)\\s*\\{`, 's').exec(this.#text);
    if (!head) return '';
    const start = head.index + head[0].length;
    let end = start;
    for (let depth = 1; depth > 0 && end < this.#text.length; end++) {
      if (this.#text[end] === '{') depth++;
      else if (this.#text[end] === '}') depth--;
    }
    return this.#text.slice(start, end);
  }
}

function asWritten(source: string): string {
  const field = (_: string, ...groups: unknown[]): string =>
    ` this.#${String(groups.find((group) => typeof group === 'string'))}`;
  return source
    .replace(COMPILED_READ, (...match) => field(...match).trimStart())
    .replace(COMPILED_WRITE, (...match) => `${field(...match)} = (`);
}

function membersIn(text: string): { name: string; before: string | undefined; after: string }[] {
  return [...text.matchAll(MEMBER)].map(({ 0: whole, 1: name = '', index }) => ({
    name,
    before: text[index - 1],
    after: text.slice(index + whole.length, index + whole.length + 20),
  }));
}

function patternFor(field: string): string {
  return `${field.replaceAll('$', '\\$')}(?![\\w$])`;
}
