// Secrets for tests. They are put together at run time, so that no scanner takes this for a leak.
import { createHash } from 'node:crypto';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
const ALPHABETS = {
  digits: DIGITS,
  hex: `${DIGITS}abcdef`,
  letters: LOWER + UPPER,
  lower: LOWER + DIGITS,
  upper: UPPER + DIGITS,
  mixed: LOWER + UPPER + DIGITS,
  base64: `${LOWER}${UPPER}${DIGITS}+/`,
};

/** The same characters for the same arguments. */
export function madeUp(alphabet, length, seed = '') {
  const bytes = createHash('shake256', { outputLength: length })
    .update(alphabet + seed)
    .digest();
  const characters = ALPHABETS[alphabet];
  return Array.from(bytes, (byte) => characters[byte % characters.length]).join('');
}

export function madeUpJwt() {
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
  return [encode({ alg: 'HS256' }), encode({ sub: '42' }), madeUp('mixed', 43)].join('.');
}

export function madeUpPem(kind = 'PRIVATE KEY') {
  const lines = ['a', 'b', 'c'].map((seed) => madeUp('base64', 64, seed));
  return [`-----BEGIN ${kind}-----`, ...lines, `-----END ${kind}-----\n`].join('\n');
}

/** Whether a text has a secret, or any eight characters of it in a row. */
export function givesAway(text, secret) {
  const starts = Array.from({ length: Math.max(1, secret.length - 7) }, (_, start) => start);
  return starts.some((start) => text.includes(secret.slice(start, start + 8)));
}

/** Rows of a table of secrets: each value, with the part of it that must not be printed. */
export function holding(part, values) {
  return values.map((value) => [value, part]);
}
