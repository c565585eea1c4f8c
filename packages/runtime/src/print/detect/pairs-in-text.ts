// A name and its value as a text spells them out: in a header, a query, a command line, JSON or XML.
import type { NamedSpan } from '../secret-names.js';
import { isOpaque, isWords, looksRandom } from './looks.js';
import { isHeader, NAME_KEY } from './pairs.js';

/** Whether a text under a name is a secret. */
type Judge = (name: string, text: string) => boolean;

/** A name, and what parts it from its value: `=`, `:`, the space after a flag, or the end of a tag. */
const NAME = /(?<![\w-])([\w-]+)(?:\\{0,7}['"])?( ?(?:=>|[:=]) ?|[ >]|, ?(?=\\{0,7}['"]))/g;
const QUOTE = /\\{0,7}(['"])/y;
/** What ends a value, by the quote or the colon that began it. */
const ENDS: Record<string, RegExp> = {
  ':': /,?(?:[\s'"\\]|$)/,
  '"': /["\\\n]|$/,
  "'": /['\\\n]|$/,
  '': /[\s&?;,'"<\\]|$/,
};
/** A value is judged by its start, since each word inside it may be a name with a value of its own. */
const JUDGED = 200;
const SCHEME = /(?:Bearer|Basic|Token|Bot|ApiKey|Key|Negotiate|NTLM|OAuth|SSWS) /iy;
const COOKIE = / ?([\w.-]+)=([^\s;'"\\]*);?/y;
/** The rest of `"name": "…", "value": "…"` after its name, in JSON or in XML. */
const THEN_VALUE = /\\{0,7}['"],?\s{0,20}\\{0,7}['"]?value\\{0,7}['"]?[:=] ?/iy;

/** As in the line of source `token: this.#state.token2`. */
const CODE = /^[a-z_$][a-zA-Z_$]*\.#?[a-z_$][\w$.#!]*$/;

/** The secrets among the pairs that a text spells out. */
export function pairsIn(text: string, isSecret: Judge): NamedSpan[] {
  const found: NamedSpan[] = [];
  const names = new RegExp(NAME);
  for (let match; (match = names.exec(text));) {
    const { 1: name = '', 2: separator = '', index } = match;
    const from = names.lastIndex;
    const sign = separator.trim();
    const isFlag = name.startsWith('--');
    if ((sign === '' && !isFlag) || (sign === '>' && text[index - 1] !== '<')) continue;

    const isCookies = sign === ':' && /^(?:set-)?cookie$/i.test(name);
    const cookies = isCookies ? cookiesAt(text, from, name) : [];
    for (const cookie of cookies) {
      const value = text.slice(cookie.start, cookie.end);
      if (!isWords(value) || isSecret(cookie.name, value)) found.push(cookie);
      names.lastIndex = cookie.end;
    }
    if (cookies.length > 0) continue;

    const pair = pairAt(text, from, name);
    const { value, quote, start } = pair;
    const before = text[index - 1] ?? '\n';
    // After a colon, a comma or a space, words are mostly prose or code: "password: too short".
    const isAssigned = separator === '=' || sign === '>' || (!!quote && sign !== ',');
    const isHeaderLine = sign === ':' && isHeader(name) && /[\n'"]/.test(before);
    const isQueryKey =
      /[?&]/.test(before) &&
      (name === 'key' ? isOpaque(value) : /^(?:code|appid)$/.test(name) && looksRandom(value));
    const isValue = isAssigned || isHeaderLine || (isOpaque(value) && !CODE.test(value));
    if (!value || !(isQueryKey || (isValue && isSecret(pair.name, value)))) continue;
    names.lastIndex = start + valueIn(text.slice(start), quote || (sign === ':' ? ':' : '')).length;
    found.push({ name: pair.name, start, end: names.lastIndex });
  }
  return found;
}

interface WrittenPair {
  name: string;
  /** Its first {@link JUDGED} characters. */
  value: string;
  start: number;
  quote: string;
}

function pairAt(text: string, from: number, name: string, mayBeRecord = true): WrittenPair {
  const quote = matchAt(QUOTE, text, from)?.[1] ?? '';
  const inside = quote ? QUOTE.lastIndex : from;
  const start = matchAt(SCHEME, text, inside) ? SCHEME.lastIndex : inside;
  const value = valueIn(text.slice(start, start + JUDGED), quote);
  if (mayBeRecord && NAME_KEY.test(name) && matchAt(THEN_VALUE, text, start + value.length))
    return pairAt(text, THEN_VALUE.lastIndex, value, false);
  return { name, value, start, quote };
}

function valueIn(rest: string, quote: string): string {
  return rest.slice(0, rest.search(ENDS[quote] as RegExp));
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** After its one cookie, `Set-Cookie` has only attributes. */
function cookiesAt(text: string, from: number, header: string): NamedSpan[] {
  const cookies: NamedSpan[] = [];
  for (let match = matchAt(COOKIE, text, from); match; match = COOKIE.exec(text)) {
    const { 0: whole, 1: name = '', 2: value = '', index } = match;
    const start = index + whole.indexOf('=') + 1;
    cookies.push({ name, start, end: start + value.length });
    if (/^set-/i.test(header)) break;
  }
  return cookies;
}
