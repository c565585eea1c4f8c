import type { Settings } from '../settings.js';

export const MASK = '[redacted]';

/** Whether a value under this key, or in a variable of this name, is a secret. */
export function isSecret(key: string, { redact }: Settings): boolean {
  return redact !== false && /password|token|authorization/i.test(key);
}
