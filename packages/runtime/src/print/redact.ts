import type { Settings } from '../model/settings.js';
import { orUndefined } from '../base/reflect.js';

export const MASK = '[redacted]';

/** Anchored at the end, so that `tokenCount` and `passwordRules` hold no secret. */
const SECRET_NAME =
  /((passw(or)?d|passphrase|secret|credential|(api|access|private|secret).?key)s?|token|authorization|cookie)(.?(hash|value|confirm\w*)|\d)?$/i;

/** Whether this key, or a variable of this name, is one that holds secrets. */
export function isSecret(key: string, { redact = SECRET_NAME }: Settings): boolean {
  // `search`, since `test` would move the `lastIndex` of a global pattern.
  if (typeof redact !== 'function') return redact && key.search(redact) >= 0;
  return orUndefined(() => !!redact(key)) ?? true;
}

/** Whether a value could give a secret away. That one is missing or empty is worth seeing. */
export function isTelling(value: unknown): boolean {
  return !!value && value !== true && typeof value !== 'function';
}

/** Whether to show {@link MASK} for this value, found under this key or name. */
export function isMasked(key: unknown, value: unknown, settings: Settings): boolean {
  return (
    settings.secrets.has(value) ||
    (typeof key === 'string' && isTelling(value) && isSecret(key, settings))
  );
}

/** Masks the secrets inside a text: a URL's password, `token=…` and `"token": "…"`. */
export function maskText(text: string, settings: Settings): string {
  const mask = (found: string, key: string): string => (isSecret(key, settings) ? MASK : found);
  return text
    .replace(/(?<=:\/\/[^\s/:]*:)[^\s/]+(?=@)/g, (found) => mask(found, 'password'))
    .replace(/(?<=([\w-]+)=)[^\s&?;'"]+/g, mask)
    .replace(/(?<=([\w-]+)['"]?: ?(['"]))(\\.|(?!\2).){1,4000}/g, mask);
}
