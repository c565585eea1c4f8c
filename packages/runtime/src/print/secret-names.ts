// Secrets are found by the name that they go under: a key, a variable, or a name inside a text.
import { orUndefined } from '../base/reflect.js';
import type { Settings } from '../model/settings.js';
import type { Span } from './mask.js';

/** Anchored at the end, so that `tokenCount` and `passwordRules` hold no secret. */
const SECRET_NAME =
  /((passw(or)?d|passphrase|secret|credential|(api|access|private|secret).?key)s?|token|authorization|cookie)(.?(hash|value|confirm\w{0,20})|\d)?$/i;

export function isSecretName(name: string, { redact = SECRET_NAME }: Settings): boolean {
  if (redact === false) return false;
  // A rule that throws may have been about to say yes.
  if (typeof redact === 'function') return orUndefined(() => !!redact(name)) ?? true;
  // `search`, since `test` would move the `lastIndex` of a global pattern.
  return name.search(redact) >= 0;
}

/** Whether a value could give a secret away. That one is missing or empty is worth seeing. */
export function isTelling(value: unknown): boolean {
  return !!value && value !== true && typeof value !== 'function';
}

/** A secret in a text, with the name that it goes under. */
export interface NamedSpan extends Span {
  name: string;
}

/** The password of a URL and a private key in PEM, each by the name that the rule is asked about. */
const UNNAMED = {
  password: /(?<=:\/\/[^\s/:]*:)[^\s/]+(?=@)/g,
  privateKey: /(?<=BEGIN [\w ]{0,20}PRIVATE KEY( BLOCK)?-----)[\s\w\\][^]*?(?=-----|$)/g,
};
/** A name, with its closing quote if it has one, before `:` or `=`. */
const ASSIGNED_NAME = /(?<![\w-])([\w-]+)(?:\\*['"])?(?= ?[:=])/g;
/** What may follow such a name. The secret is the last group. */
const ASSIGNED_VALUES = [
  // `"…"` or `'…'`, or `\"…\"` in JSON that is inside JSON.
  / ?[:=] ?(\\{0,7}['"])((?:(?!\1)(?:\\.|.)){1,4000})/y,
  // In a query, a cookie or a command line.
  /=([^\s&?;'"]+)/y,
  // In a header. Other bare words after a colon are mostly prose, as in "password: too short".
  /: (?:Bearer|Basic) ([^\s'"]+)/y,
];

/** The secrets that a text itself names as such: a URL's password, `token=…`, `"token": "…"`. */
export function namedSecretsIn(text: string, settings: Settings): NamedSpan[] {
  const found: NamedSpan[] = [];
  for (const [name, pattern] of Object.entries(UNNAMED)) {
    for (const { 0: secret, index } of text.matchAll(pattern))
      found.push({ name, start: index, end: index + secret.length });
  }
  // A name inside a value is passed over, or `token=token=…` would take quadratic time.
  let read = 0;
  for (const { 0: whole, 1: name = '', index } of text.matchAll(ASSIGNED_NAME)) {
    const isSecret = index >= read && isSecretName(name, settings);
    const value = isSecret && assignedValue(text, index + whole.length);
    if (!value) continue;
    found.push({ name, ...value });
    read = value.end;
  }
  return found.filter(({ name }) => isSecretName(name, settings));
}

function assignedValue(text: string, from: number): Span | undefined {
  for (const pattern of ASSIGNED_VALUES) {
    pattern.lastIndex = from;
    const secret = pattern.exec(text)?.at(-1);
    if (secret) return { start: pattern.lastIndex - secret.length, end: pattern.lastIndex };
  }
  return undefined;
}
