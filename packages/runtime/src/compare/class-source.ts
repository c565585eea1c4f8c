// Reads from the text of a class which private fields it has, and which members read them. It goes by
// patterns, since the runtime has no parser.
import { classSource } from '../base/realms.js';

/** A string, an escape in a RegExp, or a comment. The first two may hold what looks like the third. */
const TOKEN = /(["'`])((?:\\.|(?!\1)[^\\])*)\1|\\.|(\/\/.*\n|\/\*[^]*?\*\/)/g;

/** A call that is given the object and one variable, as a compiler's helper for a field is. */
const HELPER_CALL =
  /(?:\(0, ?)?(?<![\w$.])([\w$.]+)\)?\((?:this, ?([\w$]+)|([\w$]+), ?this)(?:(?:, ?"f")?\)|,)/g;
/** What TypeScript, Babel, esbuild and SWC call those helpers. */
const HELPER_NAME = /private_?(?:field_?)?([gs])et\d*$/i;
/** How it is done by hand. */
const WEAK_MAP_READ = /(?<![\w$.])([\w$]+)\.get\(this\)/g;

const MEMBER = /this\.(#?[\p{ID_Continue}$]+)/gu;
/** Passes the object on, to a function or a compiled private method whose text is out of reach. */
const HANDS_OVER = /[(,] ?this ?[,)]/;
/** After a field: what reads only a part of it. */
const PART = /^\s*(\??\.(length|size|has|includes|some|every|at)\b|\[)/;
const TESTS = ['!', '<', '>', '<=', '>=', '==', '!=', '===', '!=='];
/** A member that does nothing but return a field, or a copy of it. */
const RETURNS_FIELD =
  /^(?!async)[^(]*\(\)\s*\{\s*return\s*(?:this\.(#[^\s;}.[(]+)|\[\.\.\.this\.(#[^\s\]]+)\]);?\s*\}$/;

/** The text of some classes and of their members, with compiled fields written as `this.#name`. */
export class ClassSource {
  readonly #text: string;
  readonly #members = new Map<PropertyKey, string>();

  /** `readers` are the {@link compiledReaders} of the classes. */
  constructor(classes: readonly object[], readers: readonly string[]) {
    for (const link of classes.toReversed()) {
      for (const key of Reflect.ownKeys(link)) {
        const { get, value } = Object.getOwnPropertyDescriptor(link, key) as Record<
          string,
          unknown
        >;
        const member = get ?? value;
        if (key === 'constructor' || typeof member !== 'function') continue;
        this.#members.set(key, asWritten(Function.prototype.toString.call(member), readers));
      }
    }
    // The members too, since a class that is compiled to a function does not have them in its text.
    const texts = classes.map((link) => asWritten(classSource(link), readers));
    this.#text = [...texts, ...this.#members.values()].join('\n');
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

  /** Whether a getter's value is one of a few that it chooses from: a boolean, or one of its strings. */
  isAnswer(getter: string, value: unknown): boolean {
    if (typeof value !== 'string') return typeof value === 'boolean';
    const tokens = [...(this.#members.get(getter) ?? '').matchAll(TOKEN)];
    const strings = new Set(tokens.flatMap(([, , content]) => content || []));
    return strings.size > 1 && strings.has(value);
  }

  /**
   * The fields that a member reads, by itself or through other members. One that gave only an answer
   * shows no more than a field that it returns as it is.
   */
  shownBy(key: PropertyKey, fields: string[], gaveAnswer = false): string[] {
    const reached = new Set([key]);
    for (const name of reached) {
      const text = this.#members.get(name) ?? this.#privateMethod(name);
      if (!gaveAnswer && HANDS_OVER.test(text)) return fields;
      for (const used of membersIn(text)) {
        const counts = gaveAnswer
          ? isReturned(used)
          : !fields.includes(used.name) || !isGlimpse(used);
        if (counts) reached.add(used.name);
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
    const constant = `([-+*/!. ]*(\\d\\w*\\b|true|false|null|"[^"]*"))+\\s*[;\\n}]`;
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

/** Source text without what a minifier would remove or respell: comments, and the kind of quotes. */
export function codeOf(source: string): string {
  return source.replace(TOKEN, (token, quote?: string, content?: string, comment?: string) =>
    comment ? '\n' : quote && !content?.includes('${') ? `"${content}"` : token,
  );
}

/**
 * The helpers by which a class reads its compiled fields, whatever a minifier has named them. Every
 * compiler's helper refuses an object that lacks the field, so a getter that uses one is tried on such.
 */
export function compiledReaders(prototype: object): string[] {
  return Object.values(Object.getOwnPropertyDescriptors(prototype)).flatMap((descriptor) => {
    const getter: unknown = Reflect.get(descriptor, 'get');
    if (typeof getter !== 'function') return [];
    const calls = [...codeOf(Function.prototype.toString.call(getter)).matchAll(HELPER_CALL)];
    const names = calls.filter(([call]) => call.endsWith(')')).map(([, name = '']) => name);
    if (names.every((name) => HELPER_NAME.test(name))) return [];
    try {
      // Frozen, so that a getter which caches its result leaves nothing behind.
      const result: unknown = getter.call(Object.freeze(Object.create(prototype)));
      if (result instanceof Promise) result.catch(() => {});
      return [];
    } catch (error) {
      return /\bprivate\b/i.test(String(error)) ? names : [];
    }
  });
}

function asWritten(source: string, readers: readonly string[]): string {
  return codeOf(source)
    .replace(WEAK_MAP_READ, 'this.#$1')
    .replace(HELPER_CALL, (call, helper: string, first?: string, second?: string) => {
      const field = `this.#${first ?? second}`;
      const verb = HELPER_NAME.exec(helper)?.[1]?.toLowerCase();
      if (call.endsWith(')')) return verb === 'g' || readers.includes(helper) ? field : call;
      return verb === 's' ? ` ${field} = (` : call;
    });
}

interface Mention {
  name: string;
  /** The code on each side, without the white space next to the mention. */
  before: string;
  after: string;
}

function membersIn(text: string): Mention[] {
  return [...text.matchAll(MEMBER)].map(({ 0: whole, 1: name = '', index }) => ({
    name,
    before: text.slice(Math.max(0, index - 20), index).trimEnd(),
    after: text.slice(index + whole.length, index + whole.length + 20).trimStart(),
  }));
}

/** A minifier may turn a comparison around, so both sides count. */
function isGlimpse({ before, after }: Mention): boolean {
  const operators = [/[<>=!]*$/.exec(before)?.[0], /^[<>=!]*/.exec(after)?.[0]];
  return PART.test(after) || TESTS.some((operator) => operators.includes(operator));
}

/** After a comma, it ends the sequence into which a minifier has joined the statements. */
function isReturned({ before, after }: Mention): boolean {
  const ends = [';', '}', '();', '()}'].some((end) => after.startsWith(end));
  return ends && (before.endsWith('return') || before.endsWith(','));
}

function patternFor(field: string): string {
  return `${field.replaceAll('$', '\\$')}(?![\\w$])`;
}
